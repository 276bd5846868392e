package interp

import "pcat/diag"

// emit appends an instruction that cannot fail.
func (c *compiler) emit(in instr) { c.emitAt(diag.Span{}, in) }

// emitAt appends an instruction, and the span to blame if it fails.
func (c *compiler) emitAt(span diag.Span, in instr) {
	c.code = append(c.code, in)
	c.sites = append(c.sites, site{span: span, live: c.temps.live})
}

// A label is a place in the code that jumps may name before or after it is known.
type label struct {
	isPlaced   bool
	at         int
	waiting    []int // the jumps emitted before it was placed
	startsPass bool  // whether it is a loop's body, so that a jump to it is a step
}

// jumpTo emits a jump.
func (c *compiler) jumpTo(target *label, in instr) { c.jumpAt(diag.Span{}, target, in) }

// jumpAt emits a jump that can fail.
func (c *compiler) jumpAt(span diag.Span, target *label, in instr) {
	if target.isPlaced {
		in.a = distance(len(c.code), target.at)
	} else {
		target.waiting = append(target.waiting, len(c.code))
	}
	if target.startsPass {
		in.steps = 1
	}
	c.emitAt(span, in)
}

// place puts the label at the next instruction.
func (c *compiler) place(l *label) {
	l.isPlaced, l.at = true, len(c.code)
	for _, jump := range l.waiting {
		c.code[jump].a = distance(jump, l.at)
	}
}

// temps is the state of a frame's temporaries, which are used like a stack.
// Saving it and assigning it back frees all those made in between.
type temps struct {
	next int32
	live *liveSlot
}

func (c *compiler) newTemp() int32 {
	c.temps.next++
	c.proc.frameSize = max(c.proc.frameSize, c.temps.next)
	return c.temps.next - 1
}

func (c *compiler) release(saved temps) { c.temps = saved }

// filled records that a temporary now holds a value of the given class.
func (c *compiler) filled(slot int32, class class) {
	if class == refClass {
		c.temps.live = &liveSlot{previous: c.temps.live, slot: slot}
	}
}

// initialised records that a variable has a value from here on.
func (c *compiler) initialised(v *liveSlot) {
	v.previous, c.temps.live = c.temps.live, v
}
