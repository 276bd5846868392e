package eval

import (
	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
)

// An action is a compiled statement. It returns the label to go on at, in the same frame, or nil for the next statement.
type action func(*frame) *label

// A sequence is the statements of a block, or the body of a for statement. Compound and
// if statements are laid out flat in it, so a jump into one of them is like any other.
type sequence struct {
	actions   []action
	hasLabels bool // of the program's own, which a jump out of a procedure may be looking for
}

type label struct {
	in    *sequence
	at    int
	block *sequence // that of the label's block; it is not in, if a for statement lies between
}

// A target is a label in one frame.
type target struct {
	*label
	frame *frame
}

func (s *sequence) add(a action) { s.actions = append(s.actions, a) }

// mark puts the label before the next action to be added.
func (s *sequence) mark(l *label) { l.in, l.at = s, len(s.actions) }

// runFrom runs to the end, or until there is a jump to another sequence.
func (s *sequence) runFrom(at int, f *frame) *label {
	for at < len(s.actions) {
		switch to := s.actions[at](f); {
		case to == nil:
			at++
		case to.in == s:
			at = to.at
		default:
			return to
		}
	}
	return nil
}

// run runs a sequence from its start.
func (m *machine) run(s *sequence, f *frame) *label {
	if !s.hasLabels {
		return s.runFrom(0, f)
	}
	to := m.runCatching(s, 0, f)
	for to != nil && to.in == s {
		to = m.runCatching(s, to.at, f)
	}
	if to != nil && to.block == s {
		m.lastGoto.fail(f, codes.JumpIntoFor, "this jumps into a for statement from outside it")
	}
	return to
}

// runCatching is runFrom, but it also returns the label of a jump that comes out of a procedure to this sequence.
func (m *machine) runCatching(s *sequence, at int, f *frame) (to *label) {
	before, scope := m.stacked, f.scope
	defer func() {
		if m.jump.frame == f && (m.jump.in == s || m.jump.block == s) {
			_, to = recover(), m.jump.label
			m.stacked, f.scope, m.jump = before, scope, target{}
		}
	}()
	return s.runFrom(at, f)
}

func (c *compiler) gotoStatement(s *ast.GotoSt) action {
	at, destination := c.site(s), c.expressionAs(s.Target, labelKind)
	return func(f *frame) *label {
		at.step(f)
		to := destination(f).to
		if to == nil {
			return nil // the Revised Report, 4.3.5
		}
		if at.lastGoto = at; to.frame != f {
			at.jump = *to
			panic(unwinding{})
		}
		return to.label
	}
}

// choose evaluates element i of a switch. That may use the switch again, so it counts as a call.
func (at *site) choose(f *frame, q closure, i int) value {
	if i < 1 || i > len(q.labels) {
		return value{kind: labelKind}
	}
	if at.depth == at.limits.MaxDepth {
		at.tooDeep(f)
	}
	at.depth++
	v := at.descend(f, q.labels[i-1], q.env, fetchSize)
	at.depth--
	return v
}
