package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// cases loads the suites, and keeps the chosen cases. Doubts about hidden ones go to hiddenLog.
func (f caseFlags) cases(ctx context.Context, hiddenLog io.Writer) (cases []testsuite.Case, err error) {
	if !f.NoBuiltin {
		if cases, err = testsuite.Builtin(f.Edition); err != nil {
			return nil, err
		}
	}
	for i, dir := range slices.Concat(f.Suite, f.Hidden) {
		log, hidden := io.Writer(os.Stderr), i >= len(f.Suite)
		if hidden {
			log = hiddenLog
		}
		added, err := f.load(ctx, dir, hidden, log)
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
	cases, err = testsuite.Select(cases, testsuite.Filter{
		Names: f.Only, SkipNames: f.Skip, Tags: f.Tag, SkipTags: f.SkipTag, Without: f.Without,
	})
	if err == nil && len(cases) == 0 && f.Fuzz == 0 {
		return nil, errors.New("these settings leave no case")
	}
	return cases, err
}

// fixedCases is cases for a command that has no phase to generate any for. It refuses
// --fuzz, but only remarks on it in a file of settings, which serves the other commands too.
func (s *settings) fixedCases(command string) ([]testsuite.Case, error) {
	if s.Fuzz != 0 && s.Config == "" {
		return nil, fmt.Errorf("%s cannot use --fuzz, whose cases are made while grading; pcat-gen writes such programs", command)
	}
	if s.Fuzz != 0 {
		fmt.Fprintf(os.Stderr, "%s: note: %s leaves out the cases of --fuzz, which are made while grading\n", tool.Name, command)
	}
	cases, err := s.cases(context.Background(), os.Stderr)
	if err != nil || s.Sample == 0 && len(s.Kinds) == 0 {
		return cases, err
	}
	return grade.Choose(cases, s.choice())
}

// load reads an instructor's cases, and puts their folder's name before theirs.
func (f caseFlags) load(ctx context.Context, dir string, hidden bool, log io.Writer) ([]testsuite.Case, error) {
	cases, err := testsuite.LoadDir(ctx, dir, f.Edition)
	if err != nil {
		return nil, err
	}
	reportDoubts(ctx, log, dir, cases)
	for i := range cases {
		c := &cases[i]
		c.Name = folderName(dir) + "/" + c.Name
		if hidden {
			c.Tags = append(slices.Clone(c.Tags), grade.TagHidden)
		}
	}
	return cases, nil
}

// folderName gives the name of a folder, even if its path is ".".
func folderName(dir string) string {
	if whole, err := filepath.Abs(dir); err == nil {
		dir = whole
	}
	return filepath.Base(dir)
}
