package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// cases loads the suites, and keeps the chosen cases.
func (f caseFlags) cases(ctx context.Context) (cases []testsuite.Case, err error) {
	if !f.NoBuiltin {
		if cases, err = testsuite.Builtin(f.Edition); err != nil {
			return nil, err
		}
	}
	for i, dir := range slices.Concat(f.Suite, f.Hidden) {
		added, err := f.load(ctx, dir, i >= len(f.Suite))
		if err != nil {
			return nil, err
		}
		cases = append(cases, added...)
	}
	named := map[string]bool{}
	for _, c := range cases {
		if named[c.Name] {
			return nil, fmt.Errorf("two suites have a case named %s; rename one's folder", c.Name)
		}
		named[c.Name] = true
	}
	cases, err = testsuite.Select(cases, testsuite.Filter{
		Names: f.Only, SkipNames: f.Skip, Tags: f.Tag, SkipTags: f.SkipTag, Without: f.Without,
	})
	if err == nil && len(cases) == 0 && f.Fuzz == 0 {
		return nil, errors.New("these settings leave no case")
	}
	return cases, err
}

// load reads an instructor's cases, and puts their folder's name before theirs.
func (f caseFlags) load(ctx context.Context, dir string, hidden bool) ([]testsuite.Case, error) {
	cases, err := testsuite.LoadDir(ctx, dir, f.Edition)
	if err != nil {
		return nil, err
	}
	for i := range cases {
		c := &cases[i]
		c.Name = folderName(dir) + "/" + c.Name
		if hidden {
			c.Tags = append(slices.Clone(c.Tags), grade.TagHidden)
		}
		// An instructor may overrule us, but a slip is likelier.
		if err := c.Verify(ctx); err != nil && ctx.Err() == nil {
			fmt.Fprintf(os.Stderr, "%s: warning: our own tools would fail %s: %v\n", tool.Name, c.Name, err)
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
