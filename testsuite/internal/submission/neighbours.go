package submission

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"pcat/testsuite/internal/archive"
)

// A neighbour is a file or folder outside a submission, reached from it as ../../common is.
type neighbour struct {
	up      int    // how many times ../
	path    string // what follows
	exposed bool   // whether a sandbox shows it
}

// from gives the folder that the neighbour's path starts in.
func (n neighbour) from(home string) string { return filepath.Join(home, strings.Repeat("../", n.up)) }

var upward = regexp.MustCompile(`((?:\.\./)+)([^.].*|\.[^./].*)`)

// neighboursIn gives what a word of a command may mean outside home.
func neighboursIn(word, home string) (found []neighbour) {
	match := upward.FindStringSubmatch(word)
	if match == nil || home == "" {
		return nil
	}
	first, _, _ := strings.Cut(match[2], "/")
	ups := len(match[1]) / len("../")
	for up := 1; up <= ups; up++ { // fewer, if the command has gone into a folder first
		n := neighbour{up: up, path: match[2]}
		if _, err := os.Lstat(filepath.Join(n.from(home), first)); err == nil || up == ups {
			found = append(found, n)
		}
	}
	return found
}

// neighboursAt gives the way from home to each of the paths.
func neighboursAt(home string, paths []string) (found []neighbour) {
	for _, path := range paths {
		path, err := filepath.Abs(path)
		if err == nil {
			path, err = filepath.EvalSymlinks(path)
		}
		if err == nil {
			path, err = filepath.Rel(home, path)
		}
		if match := upward.FindStringSubmatch(filepath.ToSlash(path)); err == nil && match != nil {
			found = append(found, neighbour{up: len(match[1]) / len("../"), path: match[2], exposed: true})
		}
	}
	return found
}

var upwardPath = regexp.MustCompile(`(?:\.\./)+[\pL\d_][\pL\d_./+-]*`)

// unshared gives a path that a file in dir names, and that leads somewhere from home but nowhere from dir; or nothing.
// It is not shared unasked, since it may be a hidden case or another student's work.
func (p *workplace) unshared(dir, home string) string {
	if home == "" {
		return ""
	}
	exists := func(from, name string) bool { _, err := os.Stat(filepath.Join(from, name)); return err == nil }
	dir = filepath.Join(p.path, dir)
	for _, file := range archive.ListFolder(dir, ".") {
		if isDocument(file.Name) {
			continue
		}
		for _, name := range upwardPath.FindAllString(archive.Text([]archive.File{file}), maxSought) {
			fromFile := path.Join(path.Dir(file.Name), name)
			if !exists(dir, name) && !exists(dir, fromFile) && (exists(home, name) || !filepath.IsLocal(fromFile) && exists(home, fromFile)) {
				return name
			}
		}
	}
	return ""
}
