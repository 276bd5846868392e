package assignment

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"sync"

	"pcat/testsuite"
	"pcat/testsuite/feature"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

// Grading turns the settings into the grader's.
func (s *Settings) Grading() (grade.Config, error) {
	rules, err := s.rules()
	if err = cmp.Or(err, s.settle()); err != nil {
		return grade.Config{}, err
	}
	if !(s.Points > 0) || math.IsInf(s.Points, 0) {
		return grade.Config{}, fmt.Errorf("--points cannot be %v", s.Points)
	}
	if !slices.Contains([]string{"", "advice", "count"}, s.Rulings) {
		return grade.Config{}, fmt.Errorf("--rulings is advice or count, not %q", s.Rulings)
	}
	config := s.choice()
	config.Compile, config.Build, config.Product, config.Weights, config.Rules = s.Compile, s.Build, s.Product, s.Weights, rules
	config.Timeout, config.BuildTimeout, config.Budget = s.Timeout.Duration, s.BuildTimeout.Duration, s.Budget.Duration
	config.MaxMemory, config.MaxOutput = int64(s.MaxMemory), int64(s.MaxOutput)
	config.Jobs, config.FailFast, config.User = s.Jobs, s.FailFast, s.User
	config.Fuzz = grade.Fuzz{Cases: s.Fuzz, Seed: rand.Uint64N(1e9), ShrinkTime: s.ShrinkTime.Duration}
	config.Fuzz.Without, _ = feature.Parse(strings.Join(s.Without, ",")) // if they are not PCAT's, --fuzz is refused
	if s.Seed != nil {
		config.Fuzz.Seed = *s.Seed
	}
	if s.Sandbox {
		config.Sandbox = s.sandbox()
	}
	config.Note = noteOnce()
	return config, config.Validate()
}

// sandbox hides the suites and the settings.
func (s *Settings) sandbox() *grade.Sandbox {
	hide := s.suites().Secrets()
	if s.Config != "" {
		hide = append(hide, string(s.Config))
	}
	return &grade.Sandbox{Expose: s.Expose, Hide: hide}
}

// noteOnce prints only the first note, as every submission of a class would bring the same.
func noteOnce() func(string) {
	var once sync.Once
	return func(note string) {
		once.Do(func() { newLog().Print("note: ", note) })
	}
}

// choice gives the part of the grader's settings that says which cases each phase gets.
func (s *Settings) choice() grade.Config {
	marking := grade.Marking{
		Kinds: s.Kinds, PerCase: s.Marking == "per-case",
		KindShares: map[grade.Kind]float64{}, OriginShares: map[grade.Origin]float64{},
	}
	countsByDefault := s.Strict || marking.PerCase || slices.Contains(s.Tag, testsuite.TagRuling)
	marking.CountRulings = s.Rulings == "count" || s.Rulings == "" && countsByDefault
	for name, share := range s.Shares {
		switch origin := grade.Origin(name); origin {
		case grade.FromBuiltin, grade.FromSuite, grade.FromHidden, grade.FromFuzz:
			marking.OriginShares[origin] = float64(share)
		default:
			marking.KindShares[grade.Kind(name)] = float64(share)
		}
	}
	return grade.Config{
		Commands: map[grade.Phase]string{
			grade.Lex: s.Lex, grade.Parse: s.Parse, grade.Check: s.Check, grade.Lower: s.Lower, grade.Emit: s.Emit,
			grade.Interp: s.Interp, grade.Whole: s.Whole, grade.Ppr: s.Ppr,
		},
		Language: s.subject.Language, Dialect: s.subject.Dialect, Edition: s.Edition,
		Target: s.Target, Marking: marking, Sample: int(min(s.Sample, math.MaxInt32)),
	}
}

func (f ruleFlags) rules() (rules grade.Rules, err error) {
	rules = grade.Rules{
		Lines: f.Lines, ExactTrees: f.ExactTrees || f.Strict, Annotated: f.Annotated || f.Strict,
		ExactOutput: f.ExactOutput || f.Strict, Tolerance: f.Tolerance,
		Rejection: grade.Rejection(f.Rejection), FaultLines: grade.FaultLines(f.FaultLines),
		VerdictOnly: f.VerdictOnly, NoHabits: f.Strict,
	}
	if f.Tolerance == 0 {
		rules.Tolerance = math.SmallestNonzeroFloat64 // zero would mean the default
	}
	if f.Strict && f.Rejection == "" {
		rules.Rejection = grade.ExactStatus
	}
	if f.Strict && f.FaultLines == "" {
		rules.FaultLines = grade.LineRequired
	}
	if f.IgnoreLines != "" {
		if rules.IgnoreLines, err = regexp.Compile(f.IgnoreLines); err != nil {
			return rules, fmt.Errorf("--ignore-lines: %w", err)
		}
	}
	if f.RejectPattern == "" {
		return rules, nil
	}
	if rules.Rejection != "" && rules.Rejection != grade.AnySign {
		return rules, errors.New("--reject-pattern needs --rejection any, as otherwise only the exit status counts")
	}
	if rules.RejectPattern, err = regexp.Compile(f.RejectPattern); err != nil {
		return rules, fmt.Errorf("--reject-pattern: %w", err)
	}
	return rules, nil
}

// ReportOptions says how to write a report.
func (s *Settings) ReportOptions() report.Options {
	return report.Options{Format: s.Format, Show: int(s.Show), Points: s.Points, Visibility: s.Visibility}
}
