package testsuite

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"pcat/internal/text"
	"pcat/sexpr/ast"
	"pcat/testsuite/internal/subject"
)

// A caseFile is a txtar archive that holds one case: a header of "key: value"
// lines, then named sections.
type caseFile struct {
	path     string
	rule     string
	tags     []string
	only     *ast.Edition // nil if the case serves both editions
	dialect  string       // empty if the file does not say
	sections map[string]section
}

// A section is the text under one "-- name --" line.
type section struct {
	start   int // the file's line number of the "-- name --" line
	lines   []string
	escaped bool // the name ends in "(escaped)"
}

var sectionNames = []string{"program", "input", "output", "fixed input", "fixed output"}

// blanksAfterName matches a section's first line with blanks that would hide it from txtar.
var blanksAfterName = regexp.MustCompile(`(?m)^(-- .* --)[ \t]+$`)

// parseCaseFile splits content, whose lines end in LF, into header and sections.
func parseCaseFile(path, content string) (*caseFile, error) {
	archive := txtar.Parse([]byte(blanksAfterName.ReplaceAllString(content, "$1")))
	f := &caseFile{path: path, sections: map[string]section{}}
	header := splitLines(string(archive.Comment))
	for i, line := range header {
		if err := f.setHeader(line); err != nil {
			return nil, f.errorf(i+1, "%w", err)
		}
	}
	start := len(header) + 1
	for _, part := range archive.Files {
		name, escaped := strings.CutSuffix(part.Name, " (escaped)")
		if !slices.Contains(sectionNames, name) {
			return nil, f.errorf(start, "unknown section %q; the sections are %s", name, strings.Join(sectionNames, ", "))
		}
		if _, twice := f.sections[name]; twice {
			return nil, f.errorf(start, "a second %q section; a file holds one case", name)
		}
		lines := splitLines(string(part.Data))
		f.sections[name] = section{start, text.WithoutFinalBlanks(lines), escaped} // people leave empty lines between sections
		start += len(lines) + 1
	}
	if _, ok := f.sections["program"]; !ok {
		return nil, f.errorf(1, `the case has no "-- program --" section`)
	}
	if f.rule == "" {
		return nil, f.errorf(1, `the case has no "rule:" line to say what it tests`)
	}
	return f, nil
}

func (f *caseFile) setHeader(line string) error {
	if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
		return nil
	}
	key, value, _ := strings.Cut(line, ":")
	value = strings.TrimSpace(value)
	switch strings.ToLower(strings.TrimSpace(key)) {
	case "rule":
		f.rule = strings.TrimSpace(f.rule + " " + value)
	case "tags":
		f.tags = append(f.tags, strings.Fields(strings.ReplaceAll(value, ",", " "))...)
	case "edition":
		f.only = new(ast.Edition)
		return f.only.UnmarshalText([]byte(value))
	case "dialect":
		f.dialect = strings.ToLower(value)
	default:
		return fmt.Errorf(`expected "rule:", "tags:", "edition:", "dialect:" or "-- program --", found %q`, line)
	}
	return nil
}

// serves reports whether the case belongs to a subject's suite.
func (f *caseFile) serves(s subject.Subject) (bool, error) {
	switch about := s.About(); {
	case f.only != nil && !s.IsPCAT():
		return false, f.errorf(1, "the case names an edition, but it is taken as %s, which has none", about.Title)
	case f.dialect == "" || slices.Contains(about.Dialects, f.dialect):
	case len(about.Dialects) == 0:
		return false, f.errorf(1, "the case names a dialect, but it is taken as %s, which has none; --language names another", about.Title)
	default:
		return false, f.errorf(1, "the dialects of %s are %s, not %q", about.Title, strings.Join(about.Dialects, " and "), f.dialect)
	}
	return (f.only == nil || *f.only == s.Options.Edition) && (f.dialect == "" || f.dialect == s.Options.Dialect), nil
}

// build makes the case, in the spelling of the file.
func (f *caseFile) build() (Case, error) {
	c := Case{Rule: f.rule, Tags: f.tags}
	var err error
	if c.Source, c.Fault, err = f.unmark(); err != nil {
		return Case{}, err
	}
	if err := errors.Join(f.read("input", &c.Input), f.read("output", &c.Output)); err != nil {
		return Case{}, err
	}
	if err := f.checkSections(c); err != nil {
		return Case{}, err
	}
	if c.Fault != nil {
		twin := c.Fault.Twin
		twin.Input = c.Input
		err = errors.Join(f.read("fixed input", &twin.Input), f.read("fixed output", &twin.Output))
	}
	return c, err
}

// checkSections refuses a section that would be ignored, and the lack of one that is needed.
func (f *caseFile) checkSections(c Case) error {
	failsRunning := c.Fault != nil && c.Fault.Kind == Runtime
	for _, name := range []string{"fixed input", "fixed output"} {
		if s, ok := f.sections[name]; ok && !failsRunning {
			return f.errorf(s.start, "only a case with a runtime fault has a %q section", name)
		}
	}
	if s, ok := f.sections["output"]; ok && !c.Reaches(Runtime) {
		return f.errorf(s.start, "a program with a %s fault never runs, so it has no output", c.Fault.Kind)
	}
	if _, ok := f.sections["fixed output"]; failsRunning && !ok {
		return f.errorf(f.sections["program"].start, `a case with a runtime fault needs a "-- fixed output --" section`)
	}
	return nil
}

// read stores the bytes of the named section in data, if there is such a section.
func (f *caseFile) read(name string, data *[]byte) error {
	s, ok := f.sections[name]
	if !ok {
		return nil
	}
	*data = nil
	for i, line := range s.lines {
		var err error
		if *data, err = s.appendLine(*data, line); err != nil {
			return f.errorf(s.start+1+i, "%w", err)
		}
	}
	return nil
}

// appendLine appends the bytes that a line of the section stands for. In an
// escaped section, a final backslash leaves out the line's end.
func (s section) appendLine(data []byte, line string) ([]byte, error) {
	if !s.escaped {
		return append(append(data, line...), '\n'), nil
	}
	for line != "" {
		if line == `\` {
			return data, nil
		}
		char, multibyte, rest, err := strconv.UnquoteChar(line, 0)
		if err != nil {
			return nil, fmt.Errorf(`bad escape at %q; use \t, \r, \n, \f, \xNN, \uNNNN or \\`, line)
		}
		if multibyte {
			data = append(data, string(char)...)
		} else {
			data = append(data, byte(char))
		}
		line = rest
	}
	return append(data, '\n'), nil
}

func (f *caseFile) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", f.path, line, fmt.Errorf(format, args...))
}

// splitLines gives the lines of text without their ends.
func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}
