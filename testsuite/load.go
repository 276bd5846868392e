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
	"pcat/testsuite/internal/subject"
)

// Builtin is [Subject.Builtin] for an edition of PCAT.
func Builtin(edition ast.Edition) ([]Case, error) { return Subject{Edition: edition}.Builtin() }

// LoadDir is [Subject.LoadDir] for an edition of PCAT.
func LoadDir(ctx context.Context, dir string, edition ast.Edition) ([]Case, error) {
	return Subject{Edition: edition}.LoadDir(ctx, dir)
}

// Builtin gives the cases of the embedded suite that serve the subject, in the order of their folders
// and names. A language may have none.
//
// A case that names no dialect is written for the default one. It serves another too, if our own
// tools give it the very result there that its file expects. So no expected result comes from our tools.
func (s Subject) Builtin() ([]Case, error) {
	files, err := s.builtinFiles()
	if files == nil {
		return nil, err
	}
	return folder{files: files, root: "cases", subject: s, isBuiltin: true}.load(context.Background())
}

//go:embed cases/*/*.txtar
var pcatCases embed.FS

func (s Subject) builtinFiles() (fs.FS, error) {
	if resolved := s.resolve(); !resolved.IsPCAT() {
		return resolved.Cases, nil
	}
	return fs.Sub(pcatCases, "cases")
}

// LoadDir gives the cases in dir and the folders below it that serve the subject. A case is a
// NAME.txtar file, or a plain program such as NAME.pcat with its input, if any, in NAME.in.
// A plain program is run through our own tools, which give the expected result; it has no twin.
// The error lists every malformed case.
func (s Subject) LoadDir(ctx context.Context, dir string) ([]Case, error) {
	f := folder{files: os.DirFS(dir), root: dir, subject: s}
	info, err := os.Stat(dir)
	if err != nil {
		return nil, fmt.Errorf("cannot read the suite: %w", err)
	}
	if !info.IsDir() {
		return nil, fmt.Errorf("%s is a file, but a suite is a folder of .txtar or %s files", dir, s.Ending())
	}
	cases, err := f.load(ctx)
	if err == nil && len(cases) == 0 {
		return nil, fmt.Errorf("%s holds no .txtar or %s case for %v", dir, s.Ending(), s.resolve())
	}
	return cases, err
}

// A folder is a tree of case files, to be read for one subject.
type folder struct {
	files     fs.FS
	root      string // what messages call the top of files
	subject   Subject
	isBuiltin bool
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
		c.Name, c.Builtin = trimExt(file), f.isBuiltin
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
		if !hidden && !entry.IsDir() && (hasExt(file, ".txtar") || hasExt(file, f.subject.Ending())) {
			paths = append(paths, file)
		}
		return nil
	})
	return paths, err
}

// loadCase reads one file, and tells whether its case serves the subject.
func (f folder) loadCase(ctx context.Context, file string) (c Case, serves bool, err error) {
	content, err := f.readText(file)
	if err != nil {
		return Case{}, false, err
	}
	if hasExt(file, f.subject.Ending()) {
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
	f.subject.label(&c)
	s := f.subject.resolve()
	if serves, err = parsed.serves(s); !serves {
		return c, false, err
	}
	switch {
	case parsed.only != nil || parsed.dialect != "":
	case !s.HasOtherDialect():
		c.respell(s)
	case f.isBuiltin:
		c.respell(s)
		serves = c.Verify(ctx) == nil
	}
	return c, serves, nil
}

// respell turns a case of the default edition and dialect into one of the subject's.
func (c *Case) respell(s subject.Subject) {
	if s.Respell == nil {
		return
	}
	c.Source = s.Respell(c.Source, s.Options)
	if c.Fault != nil {
		c.Fault.Twin.Source = s.Respell(c.Fault.Twin.Source, s.Options)
	}
}

func (f folder) loadPlain(ctx context.Context, file, source string) (Case, error) {
	input, err := f.readText(trimExt(file) + ".in")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Case{}, err
	}
	c, err := f.subject.FromProgram(ctx, []byte(source), []byte(input))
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
