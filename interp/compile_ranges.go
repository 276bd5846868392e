package interp

import "math"

// A jumpMap knows where a procedure's jumps come from and go to, as indexes of its drafts.
//
// It answers one question, in about constant time: can control get into a range of drafts other than by
// its first? For a loop that cannot be so entered, the first draft is a place to prepare for it. For a
// temporary, it means that the first draft has always set it. Structured code has only such ranges, so
// this does the work of a data-flow analysis. For any other code the passes fall back on what is always safe.
type jumpMap struct {
	labels []label
	// For each draft, the nearest label after it with a jump from before it,
	// and the nearest at or before it with a jump from after it. Either may be noLabel.
	entryAfter, entryBefore []int32
}

type label struct {
	at                    int32
	firstJump, latestJump int32 // to it; if there is none, the first is after the latest
}

const noLabel = -1

// findLabels fills in m.labels alone.
func (m *jumpMap) findLabels(drafts []draft, count int32) {
	m.labels = resized(m.labels, int(count))
	for i := range m.labels {
		m.labels[i] = label{firstJump: math.MaxInt32, latestJump: -1}
	}
	for i := range drafts {
		if d := &drafts[i]; d.op == opLabel {
			m.labels[d.a].at = int32(i)
		} else if d.isJump() {
			l := &m.labels[d.a]
			l.firstJump, l.latestJump = min(l.firstJump, int32(i)), int32(i)
		}
	}
}

func (m *jumpMap) survey(drafts []draft, labels int32) {
	m.findLabels(drafts, labels)
	m.entryAfter, m.entryBefore = resized(m.entryAfter, len(drafts)), resized(m.entryBefore, len(drafts))

	// Each sweep keeps a stack of the labels passed, and drops the top one once it has passed all its jumps too.
	open := []int32{noLabel}
	for i := len(drafts) - 1; i >= 0; i-- {
		for len(open) > 1 && m.labels[open[len(open)-1]].firstJump >= int32(i) {
			open = open[:len(open)-1]
		}
		m.entryAfter[i] = open[len(open)-1]
		if drafts[i].op == opLabel {
			open = append(open, drafts[i].a)
		}
	}
	open = open[:1]
	for i := range drafts {
		if drafts[i].op == opLabel {
			open = append(open, drafts[i].a)
		}
		for len(open) > 1 && m.labels[open[len(open)-1]].latestJump <= int32(i) {
			open = open[:len(open)-1]
		}
		m.entryBefore[i] = open[len(open)-1]
	}
}

// enclose extends a range over every later jump back into it, and reports whether first is then the only way in.
func (m *jumpMap) enclose(first, last int32) (newLast int32, ok bool) {
	const patience = 8 // each round leaves one more loop, and more would make deep nests quadratic
	for range patience {
		if back := m.entryBefore[last]; back != noLabel && m.labels[back].at > first {
			last = m.labels[back].latestJump
			continue
		}
		forward := m.entryAfter[first]
		return last, forward == noLabel || m.labels[forward].at > last
	}
	return last, false
}
