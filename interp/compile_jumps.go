package interp

// tidyJumps removes the jumps that the IR needs only because no block runs on into the next.
func (c *compiler) tidyJumps() {
	c.sweep()
	c.jumps.findLabels(c.drafts, c.labels)
	for i := range c.drafts {
		if d := &c.drafts[i]; d.isJump() {
			c.thread(d)
			c.returnAtOnce(i)
		}
	}
	c.dropUnreachable()
	for i := range c.drafts {
		c.runOn(i)
	}
	c.dropUnreachable()
	for i := 1; i < len(c.drafts); i++ {
		c.separateResult(&c.drafts[i-1], &c.drafts[i])
	}
}

// returnAtOnce puts a return in the place of draft i, if that jumps to one. It leaves a jump after a branch to runOn.
func (c *compiler) returnAtOnce(i int) {
	jump := &c.drafts[i]
	next, isAlone := c.drafts[c.jumps.labels[jump.a].at+1], jump.op == opJump && !c.drafts[i-1].isJump()
	if isAlone && jump.steps == 0 && (next.op == opReturn || next.op == opReturnNothing) {
		*jump = next
	}
}

// separateResult gives a register of its own to a temporary that is set and then returned.
// A function may set its result in many places, and such a temporary could not be folded.
func (c *compiler) separateResult(before, after *draft) {
	if result := before.result(); after.op == opReturn && result != nil && *result == after.b && c.registers[after.b].slot == 0 {
		*result = c.newRegister(c.registers[after.b].holdsRef)
		after.b = *result
	}
}

// thread sends a jump straight to where the jumps at its label lead. It keeps the step that one of them may be.
func (c *compiler) thread(jump *draft) {
	const maxHops = 4
	for range maxHops {
		next := &c.drafts[c.jumps.labels[jump.a].at+1]
		if next.op != opJump || jump.steps+next.steps > 1 {
			return
		}
		if jump.a = next.a; next.steps == 1 {
			jump.steps, jump.site = 1, next.site
		}
	}
}

// dropUnreachable drops the labels that no jump names, and the drafts that nothing then leads to.
func (c *compiler) dropUnreachable() {
	c.jumps.findLabels(c.drafts, c.labels)
	isReached := true
	for i := range c.drafts {
		d := &c.drafts[i]
		switch isTarget := d.op == opLabel && c.jumps.labels[d.a].latestJump >= 0; {
		case isTarget:
			isReached = true
		case d.op == opLabel || !isReached:
			d.op = opNone
		default:
			isReached = d.goesOn()
		}
	}
	c.sweep()
}

// runOn drops draft i if it jumps to what follows it anyway. Or, if the
// branch before it jumps there, that is reversed and takes this jump's place.
func (c *compiler) runOn(i int) {
	jump := &c.drafts[i]
	if jump.op != opJump {
		return
	}
	if c.leadsOn(jump, i) {
		jump.op = opNone
	} else if branch := &c.drafts[max(i-1, 0)]; branch.op == opJumpIn && c.leadsOn(branch, i) {
		branch.instr = jumpIfIn(branch.b, branch.c+branch.d+1, branch.c-1)
		branch.a, branch.steps, branch.site = jump.a, jump.steps, jump.site
		jump.op = opNone
	}
}

// leadsOn reports whether a jump has no effect but to go on after draft i.
func (c *compiler) leadsOn(jump *draft, i int) bool {
	const maxLabels = 4
	for _, d := range c.drafts[i+1 : min(i+1+maxLabels, len(c.drafts))] {
		if d.op != opLabel || d.a == jump.a {
			return d.op == opLabel && jump.steps == 0
		}
	}
	return false
}

// jumpIfIn returns a jump that is taken if a register is in a range. If last is less than first,
// the range wraps around. So one instruction serves for every comparison with a constant.
func jumpIfIn(register, first, last int32) instr {
	return instr{op: opJumpIn, b: register, c: first, d: last - first}
}

// takes reports whether an opJumpIn is taken for a value.
func (in *instr) takes(value int32) bool { return uint32(value-in.c) <= uint32(in.d) }
