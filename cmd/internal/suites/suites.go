// Package suites gathers an assignment's cases from the built-in suite and an instructor's folders.
// It points out likely slips in them, lists them, and knows which files would give them away.
package suites

import (
	"context"
	"fmt"
	"log"
	"path/filepath"
	"slices"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// A Set is the suites of an assignment.
type Set struct {
	Subject testsuite.Subject
	Builtin bool
	Open    []string // folders of cases that reports may show
	Hidden  []string // folders of cases that reports keep from students
}

// Load returns every case. Doubts about a folder go to openLog or hiddenLog, as students may see only the first.
func (s Set) Load(ctx context.Context, openLog, hiddenLog *log.Logger) (cases []testsuite.Case, err error) {
	if s.Builtin {
		if cases, err = s.Subject.Builtin(); err != nil {
			return nil, err
		}
		if len(cases)+len(s.Open)+len(s.Hidden) == 0 {
			return nil, fmt.Errorf("%s has no built-in cases; give a folder of %s files with --suite", s.Subject.Title(), s.Subject.Ending())
		}
	}
	for i, dir := range slices.Concat(s.Open, s.Hidden) {
		doubts, hidden := openLog, i >= len(s.Open)
		if hidden {
			doubts = hiddenLog
		}
		added, err := s.loadFolder(ctx, dir, hidden, doubts)
		if err != nil {
			return nil, err
		}
		cases = append(cases, added...)
	}
	taken := map[string]bool{}
	for _, c := range cases {
		if taken[c.Name] {
			return nil, fmt.Errorf("two suites have a case named %s; rename one's folder", c.Name)
		}
		taken[c.Name] = true
	}
	return cases, nil
}

// loadFolder reads an instructor's cases, and puts their folder's name before theirs.
func (s Set) loadFolder(ctx context.Context, dir string, hidden bool, doubts *log.Logger) ([]testsuite.Case, error) {
	cases, err := s.Subject.LoadDir(ctx, dir)
	if err != nil {
		return nil, err
	}
	s.noteOtherLanguages(doubts, dir)
	reportDoubts(ctx, doubts, dir, cases)
	for i := range cases {
		c := &cases[i]
		c.Name = FolderName(dir) + "/" + c.Name
		if hidden {
			c.Tags = append(slices.Clone(c.Tags), grade.TagHidden)
		}
	}
	return cases, nil
}

// FolderName gives the name of a folder, even if its path is ".".
func FolderName(dir string) string {
	if whole, err := filepath.Abs(dir); err == nil {
		dir = whole
	}
	return filepath.Base(dir)
}
