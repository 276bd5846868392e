package grade

import (
	"fmt"
	"slices"

	"pcat/internal/envvar"
	"pcat/lang/known"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

// Subject says what the cases must be written in.
func (c Config) Subject() testsuite.Subject {
	return testsuite.Subject{Language: c.Language, Dialect: c.Dialect, Edition: c.Edition}
}

func (c Config) subject() subject.Subject { return subject.Of(c.Language, c.Dialect, c.Edition) }

func subjectOf(c testsuite.Case) subject.Subject { return subject.Of(c.Language, c.Dialect, c.Edition) }

// validateSubject refuses what the language cannot serve.
func (c Config) validateSubject() error {
	s := c.subject()
	about := s.About()
	if c.Dialect != "" && !slices.Contains(about.Dialects, c.Dialect) {
		return fmt.Errorf("--dialect: %s has no dialect %q", about.Title, c.Dialect)
	}
	if c.Fuzz.Cases > 0 && !s.IsPCAT() {
		return fmt.Errorf("--fuzz generates only PCAT programs, so it cannot serve %s", about.Title)
	}
	for _, phase := range []Phase{Lower, Emit} {
		if c.Commands[phase] != "" && !s.HasIR {
			return fmt.Errorf("--%s cannot serve %s, which has no IR", phase, about.Title)
		}
	}
	return nil
}

// checkLanguages refuses a case that the tools would be told is in another language or dialect.
func (c Config) checkLanguages(cases []testsuite.Case) error {
	want := c.subject()
	for _, k := range cases {
		if its := subjectOf(k); its.Language != want.Language || its.Options.Dialect != want.Options.Dialect {
			return fmt.Errorf("the case %s is for %v, but the grading is for %v", k.Name, its, want)
		}
	}
	return nil
}

// NewReport returns a report with no results yet, which says what is to be graded.
func NewReport(config Config) *Report {
	s := config.subject()
	if s.IsPCAT() {
		return &Report{Edition: config.Edition.String()}
	}
	return &Report{Language: s.About().Name, Dialect: s.Options.Dialect}
}

// Subject says what the report's cases were written in. The edition of PCAT is left out.
func (r *Report) Subject() testsuite.Subject {
	language, _ := known.Named(r.Language) // nil for PCAT, which has no name here
	return testsuite.Subject{Language: language, Dialect: r.Dialect}
}

// subjectSettings gives the variables that tell a command what its input is written in, as NAME=VALUE.
// It names the edition only if that is not the default, as that lets our own tools start sooner.
func (c Config) subjectSettings() (settings []string) {
	s := c.subject()
	if s.Options.Edition != ast.Edition1998 {
		settings = append(settings, envvar.Edition+"="+c.Edition.String())
	}
	if !s.IsPCAT() {
		settings = append(settings, envvar.Language+"="+s.About().Name)
	}
	if s.Options.Dialect != "" {
		settings = append(settings, envvar.Dialect+"="+s.Options.Dialect)
	}
	return settings
}

// subjectFlags gives the flags that our own tools need for a source file with the language's ending.
func (c Config) subjectFlags() []string {
	switch s := c.subject(); {
	case s.Options.Edition != ast.Edition1998:
		return []string{"--edition", c.Edition.String()}
	case s.HasOtherDialect():
		return []string{"--dialect", c.Dialect}
	}
	return nil
}

// sourceFile is what every case's source is called.
func (c Config) sourceFile() string { return "program" + c.subject().About().Ending }
