package suites

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pcat/internal/linkfree"
	"pcat/lang/known"
)

// Secrets lists the paths that a sandbox must hide, to keep the suites from a submission.
func (s Set) Secrets() []string {
	paths := slices.Concat(s.Open, s.Hidden)
	for _, suite := range s.Hidden {
		paths = slices.Concat(paths, caseFiles(suite), histories(suite))
	}
	return paths
}

// caseFiles lists a suite's files, since any of them may be a link to a place that is in view.
func caseFiles(suite string) (paths []string) {
	_ = fs.WalkDir(os.DirFS(suite), ".", func(name string, _ fs.DirEntry, _ error) error { // loading the suite reports errors
		path := filepath.Join(suite, name)
		isCase := known.OfSource(name) != nil || slices.Contains([]string{".txtar", ".in", ".out", ".ast"}, strings.ToLower(filepath.Ext(name)))
		if info, err := os.Stat(path); isCase && err == nil && info.Mode().IsRegular() {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}

// histories lists the places where version control may hold a copy of a suite.
func histories(suite string) (paths []string) {
	dir, err := linkfree.Resolve(suite)
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		for _, name := range []string{".git", ".hg", ".svn"} {
			paths = append(paths, filepath.Join(dir, name))
		}
	}
	return paths
}
