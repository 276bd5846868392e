package grade

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/message"
)

// plainlyFaulty gives a program with a fault in the middle of the given line, which is 5 or more.
func plainlyFaulty(fault testsuite.FaultKind, line int, edition ast.Edition) testsuite.Program {
	declarations, item := "VAR v := 1;", map[testsuite.FaultKind]string{
		testsuite.Lexical: "v ? v", testsuite.Syntax: "v + * v", testsuite.Type: "v + w", testsuite.Runtime: "v[30]",
	}[fault]
	if fault == testsuite.Runtime {
		declarations = "TYPE Row IS ARRAY OF INTEGER; VAR v := Row [< 1 >];"
	}
	if edition == ast.Edition2004 {
		declarations = strings.NewReplacer("[<", "{", ">]", "}").Replace(declarations)
	}
	assignments := strings.Repeat("  v := v;\n", line-4)
	return testsuite.Program{Source: fmt.Appendf(nil, "PROGRAM IS\n  %s\nBEGIN\n%s  WRITE(%s);\nEND;\n", declarations, assignments, item)}
}

// learnRejections sees how the tool reports each kind of fault that it must find.
func (t *tool) learnRejections(ctx context.Context) error {
	t.habits.keepsStdoutClean = map[testsuite.FaultKind]bool{}
	var offsets []int // from a fault's line to the one that the tool names
	for fault := testsuite.Lexical; fault <= testsuite.Runtime; fault++ {
		for _, line := range []int{6, 9} {
			if !t.phase.finds(fault) || t.timeouts.Load() > 0 {
				break
			}
			a, err := t.tryOut(ctx, plainlyFaulty(fault, line, t.Edition), fault)
			if err != nil {
				return err
			}
			offset, namesLine := t.learnRejection(a, t.read(ctx, a), line)
			if namesLine {
				offsets = append(offsets, offset)
			}
			if offset != -1 {
				break // only a line that is one too low needs a second look
			}
		}
	}
	if !t.Rules.NoHabits && len(offsets) > 1 && slices.Equal(slices.Compact(offsets), []int{-1}) {
		t.habits.linesFromZero = true
		t.notef("Your tool's messages count lines from 0; that was allowed for.")
	}
	return nil
}

func (t *tool) learnRejection(a *attempt, r reading, line int) (offset int, namesLine bool) {
	if crash := a.crash(r); crash.Deliberate && isGeneratorsWay(a.fault, crash) && !t.Rules.NoHabits && !t.habits.throws {
		t.habits.throws = true
		t.notef("Your tool reports %v errors by throwing %s; that was taken for a rejection.", a.fault, exceptionName(crash.Headline))
	}
	if _, isBroken := t.broken(a, r); isBroken || t.objection(a.result, r.said) == message.Silent {
		return 0, false
	}
	t.habits.keepsStdoutClean[a.fault] = !r.said.IsOnStdout()
	blamed := r.said.Blamed()
	if len(blamed) == 0 { // it may give the line in some unusual way
		blamed = slices.DeleteFunc(r.said.Numbers(), func(n int) bool { return n != line && n != line-1 })
	}
	switch {
	case len(blamed) == 0:
		return 0, false
	case slices.Contains(blamed, line):
		return 0, true
	}
	return blamed[0] - line, true
}

func exceptionName(headline string) string {
	name, _, _ := strings.Cut(headline, ":")
	return name
}
