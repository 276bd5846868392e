package grade

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"pcat/parse"
	"pcat/testsuite/grade/internal/match"
	"pcat/testsuite/grade/internal/message"
)

// readOutput compares a program's output. What follows the output of a faulty program may be a message.
func (t *tool) readOutput(ctx context.Context, a *attempt, faulty bool) (r reading) {
	written := match.Lines(a.result.Stdout)
	want, got := t.tidy(match.Lines(a.want)), t.tidy(slices.Clone(written))
	if a.uncompiled {
		r.aside, got = string(a.result.Stdout), nil
	}
	n := match.Agreeing(want, got, sameText)
	if n < min(len(want), len(got)) && !t.Rules.ExactOutput {
		if tree, err := parse.Parse(a.program.Source, parse.Options{Edition: t.Edition}); err == nil {
			n = match.Agreeing(t.tidy(match.Mark(ctx, tree, a.input, a.want)), got, func(want, got string) bool {
				return match.SameOutput(want, got, t.Rules.Tolerance)
			})
		}
	}
	literals := literalsIn(a.program.Source)
	rest := written[n:len(got)] // a literal may end in a blank
	switch {
	case n < len(want), len(rest) > 0 && (!faulty || t.Rules.ExactOutput):
		r.mismatch = "wrote the wrong output"
	case slices.ContainsFunc(rest[:min(len(rest), 2)], literals.couldWrite):
		r.mismatch = "wrote more output where it should have stopped"
	}
	if r.mismatch != "" {
		r.difference = contrast("output line", n, want, got)
	}
	r.aside += literals.without(strings.Join(rest, "\n"))
	return r
}

// tidy drops what nobody can see, unless the rules are exact: blanks that end a line, and empty lines that end the output.
func (t *tool) tidy(lines []string) []string {
	if t.Rules.ExactOutput {
		return lines
	}
	end := 0
	for i, line := range lines {
		if lines[i] = strings.TrimRight(line, " \t"); lines[i] != "" {
			end = i + 1
		}
	}
	return lines[:end]
}

// literals are a program's strings, longest first. They tell its own words from a tool's.
type literals []string

var (
	stringLiteral = regexp.MustCompile(`"[^"\n]*"`)
	value         = regexp.MustCompile(`^(-?\d[\d.]*|TRUE|FALSE|true|false)+`)
)

func literalsIn(source []byte) literals {
	var found literals
	for _, quoted := range stringLiteral.FindAll(source, -1) {
		if text := string(quoted[1 : len(quoted)-1]); strings.TrimSpace(text) != "" {
			found = append(found, text)
		}
	}
	slices.SortFunc(found, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	return found
}

// without blanks out the literals in text, but for those so short that they occur by chance.
func (l literals) without(text string) string {
	for _, literal := range l {
		if len(literal) > 3 {
			text = strings.ReplaceAll(text, literal, "_")
		}
	}
	return text
}

// couldWrite reports whether a line starts with something that the program wrote.
func (l literals) couldWrite(line string) bool {
	start := value.FindString(line)
	if i := slices.IndexFunc(l, func(literal string) bool { return strings.HasPrefix(line, literal) }); i >= 0 {
		start = l[i]
	}
	rest := line[len(start):]
	switch {
	case start == "":
		return false
	case rest == "" || 'A' <= rest[0] && rest[0] <= 'Z': // a message may follow an unfinished line
		return true
	}
	return message.Read("", l.without(line)).Tone() == message.Silent
}
