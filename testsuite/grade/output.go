package grade

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"strings"

	"pcat/testsuite"
	"pcat/testsuite/grade/internal/match"
)

// readOutput compares a program's output. What follows the output of a faulty program may be a message.
func (t *tool) readOutput(ctx context.Context, a *attempt) (r reading) {
	written := match.Lines(a.result.Stdout)
	if a.uncompiled {
		r.aside, written = string(a.result.Stdout), nil
	}
	if a.fault == testsuite.Runtime && !t.Rules.ExactOutput {
		written = withLineEnded(written, a.want)
	}
	want, got := t.tidy(match.Lines(a.want)), t.tidy(slices.Clone(written))
	n := t.agreeing(ctx, a, want, got)
	literals := match.LiteralsIn(t.subject(), a.program.Source)
	rest := written[n:len(got)] // a literal may end in a blank
	switch {
	case n < len(want), len(rest) > 0 && (a.fault == 0 || t.Rules.ExactOutput):
		r.mismatch = "wrote the wrong output"
	case a.fault != testsuite.Runtime: // a tool that runs a program as it reads it may well write before it finds the fault
	case slices.ContainsFunc(rest[:min(len(rest), 2)], literals.CouldStart):
		r.mismatch = "wrote more output where it should have stopped"
	}
	foreign := slices.DeleteFunc(slices.Clone(rest), literals.CouldWrite)
	if r.mismatch != "" {
		r.difference, r.noProduct = contrast("output line", n, want, got), n == 0 && len(foreign) == len(rest)
		r.foreignLine = cmp.Or(foreign...)
		if len(want) > 0 && len(foreign) > 0 {
			r.strayLines = t.strayLines(want[n:], rest, literals)
		}
	}
	r.aside += literals.Without(strings.Join(foreign, "\n"))
	return r
}

// withLineEnded puts in the line end that a program has not written when it fails, as a message may follow at once.
func withLineEnded(written []string, want []byte) []string {
	wanted := match.Lines(want)
	last := len(wanted) - 1
	if last < 0 || last >= len(written) || bytes.HasSuffix(want, []byte("\n")) {
		return written
	}
	if rest, isRight := strings.CutPrefix(written[last], wanted[last]); isRight && rest != "" {
		return slices.Replace(written, last, last+1, wanted[last], rest)
	}
	return written
}

// strayLines returns the lines that the program could not have written, if the output is right without them.
func (t *tool) strayLines(want, got []string, literals match.Literals) (stray []string) {
	var own []string
	for _, line := range got {
		if !isBlank(line) && literals.CouldWrite(line) {
			own = append(own, line)
		} else {
			stray = append(stray, line)
		}
	}
	if !slices.Equal(slices.DeleteFunc(slices.Clone(want), isBlank), t.tidy(own)) {
		return nil
	}
	return stray
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

// agreeing counts the lines at the start of got that are right.
func (t *tool) agreeing(ctx context.Context, a *attempt, want, got []string) int {
	n := match.Agreeing(want, got, sameText)
	if n == min(len(want), len(got)) || t.Rules.ExactOutput {
		return n
	}
	style := t.habits.style
	style.Tolerance = t.Rules.Tolerance
	return match.Agreeing(t.tidy(match.Mark(ctx, t.subject(), a.program.Source, a.input, a.want)), got, style.SameOutput)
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
