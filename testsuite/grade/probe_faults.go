package grade

import (
	"context"
	"maps"
	"slices"
	"strings"

	"pcat/testsuite"
	"pcat/testsuite/grade/internal/message"
)

// learnRejections sees how the tool reports each kind of fault that it must find.
func (t *tool) learnRejections(ctx context.Context) error {
	t.habits.keepsStdoutClean = map[testsuite.FaultKind]bool{}
	firstLines := map[testsuite.FaultKind]int{} // 0 or 1, where that shows
	for fault := testsuite.Lexical; fault <= testsuite.Runtime; fault++ {
		if !t.phase.finds(fault) {
			continue
		}
		first, shows, err := t.firstLine(ctx, fault)
		if err != nil {
			return err
		}
		if shows {
			firstLines[fault] = first
		}
	}
	t.adoptFirstLines(firstLines)
	return nil
}

// firstLine finds what the tool calls the first line, in its messages about a kind of fault.
// It takes two lines that are one too low to show that this is 0.
func (t *tool) firstLine(ctx context.Context, fault testsuite.FaultKind) (first int, shows bool, err error) {
	for _, line := range []int{7, 10} {
		if t.timeouts.Load() > 0 || t.probes.FaultOn == nil {
			return 0, false, nil
		}
		a, err := t.tryOut(ctx, testsuite.Program{Source: []byte(t.probes.FaultOn(fault.String(), line))}, fault)
		if err != nil {
			return 0, false, err
		}
		switch named := t.learnRejection(a, t.read(ctx, a)); {
		case slices.Contains(named, line):
			return 1, true, nil
		case !slices.Contains(named, line-1):
			return 0, false, nil
		}
	}
	return 0, true, nil
}

// adoptFirstLines takes the kinds of fault that showed nothing to be like the others, if those agree.
func (t *tool) adoptFirstLines(firstLines map[testsuite.FaultKind]int) {
	seen := slices.Collect(maps.Values(firstLines))
	if t.Rules.NoHabits || !slices.Contains(seen, 0) {
		return
	}
	t.habits.linesFromZero = map[testsuite.FaultKind]bool{}
	for fault := testsuite.Lexical; fault <= testsuite.Runtime; fault++ {
		first, isKnown := firstLines[fault]
		t.habits.linesFromZero[fault] = isKnown && first == 0 || !slices.Contains(seen, 1)
	}
	which := "Your tool's messages"
	if slices.Contains(seen, 1) {
		which = "Some kinds of your tool's messages"
	}
	t.notef("%s count lines from 0; that was allowed for.", which)
}

// learnRejection returns the lines that the tool may have named.
func (t *tool) learnRejection(a *attempt, r reading) []int {
	if crash := a.crash(r); crash.Deliberate && isGeneratorsWay(a.fault, crash) && !t.Rules.NoHabits && !t.habits.throws {
		t.habits.throws = true
		t.notef("Your tool reports %v errors by throwing %s; that was taken for a rejection.", a.fault, exceptionName(crash.Headline))
	}
	if _, isBroken := t.broken(a, r); isBroken || t.objection(a.result, r.said) == message.Silent {
		return nil
	}
	t.habits.keepsStdoutClean[a.fault] = !r.said.IsOnStdout()
	if blamed := a.blamed(r.said); len(blamed) > 0 {
		return blamed
	}
	return r.said.Numbers() // it may give the line in some unusual way
}

func exceptionName(headline string) string {
	name, _, _ := strings.Cut(headline, ":")
	return name
}
