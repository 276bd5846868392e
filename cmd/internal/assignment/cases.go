package assignment

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"pcat/cmd/internal/cli"
	"pcat/cmd/internal/suites"
	"pcat/lang/pcat"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// settle finds what the cases are written in, and checks the features that are named.
func (f *caseFlags) settle() (err error) {
	flags := cli.LanguageFlags{Language: f.Language, Dialect: f.Dialect}
	if f.subject, err = suites.SubjectOf(flags, f.Edition, slices.Concat(f.Suite, f.Hidden)); err != nil {
		return err
	}
	if f.subject.Language != pcat.Language { // a bundle must not depend on this environment
		f.Language, f.Dialect = f.subject.Language.About().Name, f.subject.Dialect
	}
	if f.Without, err = f.subject.ParseFeatures(strings.Join(f.Without, ",")); err != nil {
		return fmt.Errorf("--without: %w", err)
	}
	return nil
}

func (f *caseFlags) suites() suites.Set {
	return suites.Set{Subject: f.subject, Builtin: !f.NoBuiltin, Open: f.Suite, Hidden: f.Hidden}
}

// Cases loads the suites, and keeps the chosen cases. Doubts about hidden ones go to hiddenLog.
// Call [Settings.Grading] first.
func (f *caseFlags) Cases(ctx context.Context, hiddenLog io.Writer) ([]testsuite.Case, error) {
	hidden := newLog()
	hidden.SetOutput(hiddenLog)
	cases, err := f.suites().Load(ctx, newLog(), hidden)
	if err != nil {
		return nil, err
	}
	cases, err = testsuite.Select(cases, testsuite.Filter{
		Names: f.Only, SkipNames: f.Skip, Tags: f.Tag, SkipTags: f.SkipTag, WithoutNames: f.Without,
	})
	if err == nil && len(cases) == 0 && f.Fuzz == 0 {
		return nil, errors.New("these settings leave no case")
	}
	return cases, err
}

// FixedCases is Cases for a command that has no phase to generate any for. It refuses
// --fuzz, but only remarks on it in a file of settings, which serves the other commands too.
func (s *Settings) FixedCases(command string) ([]testsuite.Case, error) {
	if s.Fuzz != 0 && s.Config == "" {
		return nil, fmt.Errorf("%s cannot use --fuzz, whose cases are made while grading; pcat-gen writes such programs", command)
	}
	if s.Fuzz != 0 {
		newLog().Printf("note: %s leaves out the cases of --fuzz, which are made while grading", command)
	}
	if err := s.settle(); err != nil {
		return nil, err
	}
	cases, err := s.Cases(context.Background(), os.Stderr)
	if err != nil || s.Sample == 0 && len(s.Kinds) == 0 {
		return cases, err
	}
	return grade.Choose(cases, s.choice())
}
