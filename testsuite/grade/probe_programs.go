package grade

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"pcat/internal/syllabus"
	"pcat/testsuite"
)

// probes are the trivial programs that a tool gets, besides its cases.
type probes struct {
	syllabus.Probes
	twin     testsuite.Program
	borrowed []testsuite.Case // the controls of a language that has none of its own
}

func programOf(p syllabus.Program) testsuite.Program {
	return testsuite.Program{Source: []byte(p.Source), Input: []byte(p.Input), Output: []byte(p.Output)}
}

func (t *tool) findProbes() (probes, error) {
	s := t.subject()
	if s.Probes == nil {
		return t.borrowProbes()
	}
	own := s.Probes(s.Options)
	return probes{Probes: own, twin: programOf(own.Twin)}, nil
}

// borrowProbes makes do with the shortest of the tool's valid cases that write something.
func (t *tool) borrowProbes() (p probes, err error) {
	const most = 3
	title := t.subject().About().Title
	if t.givesOnlyVerdicts() {
		return p, fmt.Errorf("--%s cannot serve %s yet: the grader has no controls to tell a verdict from a guess", t.phase, title)
	}
	allHidden := !slices.ContainsFunc(t.tasks, func(k *task) bool { return k.origin != FromHidden })
	for _, k := range t.tasks {
		// The report on an open case may show a control, or the twin.
		if k.Fault == nil && len(bytes.TrimSpace(k.Output)) > 0 && (allHidden || k.origin != FromHidden) {
			p.borrowed = append(p.borrowed, k.Case)
		}
	}
	if p.borrowed == nil {
		return p, fmt.Errorf("to grade %s, one of the chosen cases must be a valid program that writes something", title)
	}
	slices.SortStableFunc(p.borrowed, func(a, b testsuite.Case) int { return cmp.Compare(len(a.Source), len(b.Source)) })
	p.borrowed, p.twin = p.borrowed[:min(most, len(p.borrowed))], p.borrowed[0].Program
	return p, nil
}
