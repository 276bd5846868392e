package mips

import "pcat/sexpr/ir"

// passedChecks remembers the checks that every path to the current operation has passed, so that they are not made again.
// It follows the code from one block into the next only if there is no other way into that one.
type passedChecks struct {
	at        map[check]point  // the step at which each was passed
	changedAt map[*value]point // the last step that set each value
	since     point            // nothing from before this step is known
	waysIn    []int            // by block
}

// A check is of an array and an index, or of a record and nil.
type check struct{ of, index ir.Operand }

func (p *procedure) enterBlock() {
	if p.block.Index == 0 {
		p.passed = passedChecks{at: map[check]point{}, changedAt: map[*value]point{}, waysIn: make([]int, len(p.Blocks))}
		for _, block := range p.Blocks {
			for _, next := range block.Successors() {
				if p.passed.waysIn[next.Index]++; next.Index != block.Index+1 {
					p.passed.waysIn[next.Index]++
				}
			}
		}
	}
	if p.passed.waysIn[p.block.Index] != 1 {
		p.passed.since = p.step
	}
}

// hasPassed reports whether a check is known to pass. If not, the caller must make it.
func (p *procedure) hasPassed(of, index ir.Operand) bool {
	at := p.passed.at[check{of, index}]
	isKnown := at > p.passed.since
	for _, operand := range []ir.Operand{of, index} {
		if v := p.ownValue(operand); v != nil { // a shared variable can change with no mention of it
			isKnown = isKnown && p.passed.changedAt[v] < at && p.sharing[operand.(*ir.Var)] == nil
		}
	}
	p.passed.at[check{of, index}] = p.step
	return isKnown
}

// forgetChecks notes that the current operation has set a value.
func (p *procedure) forgetChecks(changed *value) { p.passed.changedAt[changed] = p.step }
