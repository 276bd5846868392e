package submission

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"pcat/internal/fileio"
	"pcat/internal/linkfree"
	"pcat/internal/process"
	"pcat/testsuite/grade"
)

// A workplace is the temporary folder of one grading.
type workplace struct {
	path string
	root *os.Root
}

func newWorkplace() (*workplace, error) {
	temp, err := filepath.Abs(os.TempDir())
	if err == nil {
		temp, err = filepath.EvalSymlinks(temp)
	}
	if err != nil {
		return nil, fileio.Error("use", os.TempDir(), err)
	}
	// Only letters: digits in a tool's message could be taken for a line.
	name := []byte("pcat-work-")
	for range 12 {
		name = append(name, 'a'+rand.N[byte](26))
	}
	p := &workplace{path: filepath.Join(temp, string(name))}
	if err = os.Mkdir(p.path, 0o700); err == nil {
		p.root, err = os.OpenRoot(p.path)
	}
	if err != nil {
		return nil, fileio.Error("make a folder in", temp, err)
	}
	return p, nil
}

// remove also removes what a tool has made read-only, and follows none of its links.
func (p *workplace) remove() {
	_ = p.root.Close()
	if temp, err := os.OpenRoot(filepath.Dir(p.path)); err == nil {
		_ = linkfree.RemoveAll(temp, filepath.Base(p.path)) // a leftover costs nobody a mark
		_ = temp.Close()
	}
}

// awkward matches what a careless Makefile, or Java in a plain locale, cannot bear in a path.
var awkward = regexp.MustCompile(`[^\w.,+=@-]`)

// install moves the opened folder to where it is graded, and gives the configuration for that.
// The folders above it stand for those above the work's home, and have links to what is shared.
func (p *workplace) install(folder string, w Work, outward []neighbour, shared []string, config grade.Config) (grade.Config, error) {
	neighbours := slices.Concat(outward, neighboursAt(w.Home, shared))
	depth := 1
	for _, n := range neighbours {
		depth = max(depth, n.up)
	}
	above := func(up int) string { return strings.Repeat("_/", depth-up+1) }
	dir := above(1) + awkward.ReplaceAllString(w.Name, "_")
	if err := errors.Join(p.root.MkdirAll(above(1), 0o755), p.root.Rename(folder, dir)); err != nil {
		return config, err
	}
	config.Dir = filepath.Join(p.path, dir)
	if config.Sandbox != nil {
		box := *config.Sandbox
		config.Sandbox = &box
	}
	for _, n := range neighbours {
		first, _, _ := strings.Cut(n.path, "/")
		err := p.root.Symlink(filepath.Join(n.from(w.Home), first), above(n.up)+first)
		if err != nil && !errors.Is(err, fs.ErrExist) {
			return config, fileio.Error("link to", first, err)
		}
		if n.exposed && config.Sandbox != nil {
			config.Sandbox.Expose = append(slices.Clone(config.Sandbox.Expose), filepath.Join(p.path, above(n.up), n.path))
		}
	}
	return config, p.handOver(dir, config.User)
}

// handOver gives the folder to the user that commands run as. Grading tells of a user that will not do.
func (p *workplace) handOver(dir, name string) error {
	if name == "" || os.Geteuid() != 0 {
		return nil
	}
	who, err := process.FindUser(name)
	if err != nil {
		return fmt.Errorf("--user: %w", err)
	}
	err = os.Chmod(p.path, 0o711)
	for above := path.Dir(dir); above != "."; above = path.Dir(above) {
		err = errors.Join(err, p.root.Chmod(above, 0o755))
	}
	if err != nil {
		return err
	}
	return walk(p.root, dir, func(name string, _ fs.DirEntry) error { return p.root.Lchown(name, who.UID, who.GID) })
}

// forgetter drops the workplace's random path from text, so that a report is the same every time.
func (p *workplace) forgetter(dir string) *strings.Replacer {
	return strings.NewReplacer(dir, ".", p.path, "...")
}

// walk visits a folder before what is in it. Unlike [fs.WalkDir], it takes names that are not UTF-8.
func walk(root *os.Root, dir string, visit func(name string, entry fs.DirEntry) error) error {
	info, err := root.Lstat(dir)
	if err == nil {
		err = visit(dir, fs.FileInfoToDirEntry(info))
	}
	if err != nil || !info.IsDir() {
		return err
	}
	entries, err := readDir(root, dir)
	for _, entry := range entries {
		if err == nil {
			err = walk(root, path.Join(dir, entry.Name()), visit)
		}
	}
	return err
}

// filesIn lists all but the folders at or below dir, as far as they can be read, by their paths from there.
func filesIn(root *os.Root, dir string) (names []string) {
	_ = walk(root, dir, func(name string, entry fs.DirEntry) error { // a tool may have locked a folder
		if !entry.IsDir() {
			names = append(names, strings.TrimPrefix(name, dir+"/"))
		}
		return nil
	})
	return names
}

func readDir(root *os.Root, dir string) ([]fs.DirEntry, error) {
	folder, err := root.Open(dir)
	if err != nil {
		return nil, err
	}
	entries, err := folder.ReadDir(0)
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return entries, errors.Join(err, folder.Close())
}
