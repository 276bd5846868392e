package testsuite

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"pcat/internal/text"
	"pcat/sexpr/ast"
)

//go:embed cases
var builtin embed.FS

// Builtin gives the cases of the embedded suite that serve an edition, in the
// order of their folders and names.
func Builtin(edition ast.Edition) ([]Case, error) {
	files, err := fs.Sub(builtin, "cases")
	if err != nil {
		return nil, err
	}
	cases, err := folder{files, "cases", edition}.load(context.Background())
	for i := range cases {
		cases[i].Builtin = true
	}
	return cases, err
}

// LoadDir gives the cases in dir and the folders below it that serve an
// edition. A case is a NAME.txtar file, or a plain NAME.pcat with its input,
// if any, in NAME.in. A plain program is run through our own tools, which give
// the expected result; it has no twin. The error lists every malformed case.
func LoadDir(ctx context.Context, dir string, edition ast.Edition) ([]Case, error) {
	info, err := os.Stat(dir)
	if err != nil {
		return nil, fmt.Errorf("cannot read the suite: %w", err)
	}
	if !info.IsDir() {
		return nil, fmt.Errorf("%s is a file, but a suite is a folder of .txtar or .pcat files", dir)
	}
	cases, err := folder{os.DirFS(dir), dir, edition}.load(ctx)
	if err == nil && len(cases) == 0 {
		return nil, fmt.Errorf("%s holds no .txtar or .pcat case for the %v edition", dir, edition)
	}
	return cases, err
}

// A folder is a tree of case files, to be read for one edition.
type folder struct {
	files   fs.FS
	root    string // what messages call the top of files
	edition ast.Edition
}

func (f folder) load(ctx context.Context) ([]Case, error) {
	paths, err := f.casePaths()
	if err != nil {
		return nil, err
	}
	var cases []Case
	var problems []error
	pathOf := map[string]string{}
	for _, file := range paths {
		c, serves, err := f.loadCase(ctx, file)
		c.Name, c.Edition = trimExt(file), f.edition
		switch {
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case err != nil:
			problems = append(problems, err)
		case !serves:
		case pathOf[c.Name] != "":
			problems = append(problems, fmt.Errorf("%s and %s give two cases one name", f.show(pathOf[c.Name]), f.show(file)))
		default:
			pathOf[c.Name] = file
			cases = append(cases, c)
		}
	}
	if problems != nil {
		return nil, errors.Join(problems...)
	}
	return cases, nil
}

// casePaths lists the case files, passing over hidden ones such as editors' backups.
func (f folder) casePaths() ([]string, error) {
	var paths []string
	err := fs.WalkDir(f.files, ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fmt.Errorf("in %s: %w", f.root, err)
		}
		hidden := file != "." && strings.HasPrefix(entry.Name(), ".")
		if hidden && entry.IsDir() {
			return fs.SkipDir
		}
		if !hidden && !entry.IsDir() && (hasExt(file, ".txtar") || hasExt(file, ".pcat")) {
			paths = append(paths, file)
		}
		return nil
	})
	return paths, err
}

// loadCase reads one file, and tells whether its case serves the edition.
func (f folder) loadCase(ctx context.Context, file string) (c Case, serves bool, err error) {
	content, err := f.readText(file)
	if err != nil {
		return Case{}, false, err
	}
	if hasExt(file, ".pcat") {
		c, err = f.loadPlain(ctx, file, content)
		return c, true, err
	}
	parsed, err := parseCaseFile(f.show(file), content)
	if err != nil {
		return Case{}, false, err
	}
	if c, err = parsed.build(); err != nil {
		return Case{}, false, err
	}
	if parsed.only == nil && f.edition == ast.Edition2004 {
		c.Source = respell(c.Source)
		if c.Fault != nil {
			c.Fault.Twin.Source = respell(c.Fault.Twin.Source)
		}
	}
	return c, parsed.serves(f.edition), nil
}

func (f folder) loadPlain(ctx context.Context, file, source string) (Case, error) {
	input, err := f.readText(trimExt(file) + ".in")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Case{}, err
	}
	c, err := FromProgram(ctx, []byte(source), []byte(input), f.edition)
	if err != nil {
		return Case{}, fmt.Errorf("%s: %w", f.show(file), err)
	}
	return c, nil
}

// readText gives a file's text as UTF-8 with LF line ends, however it was saved.
func (f folder) readText(file string) (string, error) {
	data, err := fs.ReadFile(f.files, file)
	if err != nil {
		return "", fmt.Errorf("in %s: %w", f.root, err)
	}
	return string(text.Decode(data)), nil
}

func (f folder) show(file string) string { return filepath.Join(f.root, filepath.FromSlash(file)) }

func hasExt(file, ext string) bool { return strings.EqualFold(path.Ext(file), ext) }
func trimExt(file string) string   { return strings.TrimSuffix(file, path.Ext(file)) }
