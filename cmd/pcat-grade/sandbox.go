package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"pcat/internal/fileio"
	"pcat/internal/linkfree"
	"pcat/testsuite/grade"
)

// sandbox hides the suites and the settings.
func (s *settings) sandbox() *grade.Sandbox {
	hide := slices.Concat(s.Suite, s.Hidden)
	for _, suite := range s.Hidden {
		hide = slices.Concat(hide, caseFiles(suite), histories(suite))
	}
	if s.Config != "" {
		hide = append(hide, string(s.Config))
	}
	return &grade.Sandbox{Expose: s.Expose, Hide: hide}
}

// earlierResults lists where a report that shows hidden cases may lie. A shell may be adding our output to one.
func (s *settings) earlierResults() []string {
	paths := []string{"/dev/stdout", "/dev/stderr"}
	if !fileio.IsStandard(s.Output) {
		paths = append(paths, s.Output)
	}
	paths = slices.DeleteFunc(paths, func(path string) bool {
		info, err := os.Stat(path)
		return err != nil || !info.Mode().IsRegular()
	})
	return append(paths, "pcat-results")
}

// caseFiles lists a suite's files, since any of them may be a link to a place that is in view.
func caseFiles(suite string) (paths []string) {
	_ = fs.WalkDir(os.DirFS(suite), ".", func(name string, _ fs.DirEntry, _ error) error { // loading the suite reports errors
		path := filepath.Join(suite, name)
		isCase := slices.Contains([]string{".pcat", ".txtar", ".in", ".out", ".ast"}, strings.ToLower(filepath.Ext(name)))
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

// noteOnce prints only the first note, as every submission of a class would bring the same.
func noteOnce() func(string) {
	var once sync.Once
	return func(note string) {
		once.Do(func() { fmt.Fprintf(os.Stderr, "%s: note: %s\n", tool.Name, note) })
	}
}
