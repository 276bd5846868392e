package interp

// foldWindow is how many drafts after a temporary is set its uses may be, for them to take it in.
const foldWindow = 12

// fold drops each draft that sets a temporary, if every use of that can do the same work for itself.
// So t := 1; u := i + t; x := a[u] becomes x := a[i + 1].
func (c *compiler) fold() {
	for i := range c.drafts {
		d := &c.drafts[i]
		c.eachUse(d, func(r int32) { c.registers[r].uses++ })
		if result := d.result(); result != nil {
			c.registers[*result].sets++
		}
	}
	for range 2 { // a constant can go into a comparison only once that has gone into its jump
		for i := range c.drafts {
			if result := c.drafts[i].result(); result != nil && c.isFoldable(*result) {
				c.foldForward(i, *result)
			}
		}
		c.sweep()
	}
	c.dropChecks()
}

// dropChecks drops each check that the next draft makes anyway, as in a[i] := a[i] + 1. That one takes the blame over.
func (c *compiler) dropChecks() {
	for i := 1; i < len(c.drafts); i++ {
		check, get := &c.drafts[i-1], &c.drafts[i]
		isSameElement := opGet8 <= get.op && get.op <= opGet64 && get.c == check.c && get.d == check.d
		if get.b == check.b && (check.op == opCheckNil && get.op == opGetField || check.op == opCheckIndex && isSameElement) {
			get.site, check.op = check.site, opNone
		}
	}
	c.sweep()
}

func (c *compiler) isFoldable(temp int32) bool {
	r := &c.registers[temp]
	return r.slot == 0 && r.sets == 1 && r.uses > 0
}

func (c *compiler) foldForward(i int, temp int32) {
	source, following := &c.drafts[i], c.drafts[i+1:min(i+1+foldWindow, len(c.drafts))]
	if len(following) > 0 && following[0].op == opMove && following[0].b == temp && c.registers[temp].uses == 1 {
		*source.result(), following[0].op = following[0].a, opNone
		return
	}
	if !mayFold(source.op) {
		return
	}
	var folded [foldWindow]instr
	left := c.registers[temp].uses
	for j := range following {
		user := &following[j]
		folded[j] = user.instr
		if count := c.countUses(user, temp); count > 0 {
			var ok bool
			if folded[j], ok = takeIn(user.instr, source.instr); !ok {
				return
			}
			left -= count
		}
		if left == 0 {
			c.replace(following[:j+1], folded[:], source)
			return
		}
		if !passes(&source.instr, &user.instr) {
			return
		}
	}
}

// replace gives the users their folded instructions, and drops the source.
func (c *compiler) replace(users []draft, folded []instr, source *draft) {
	tally := func(in *instr, change int32) {
		in.eachUsed(func(operand *int32) { c.registers[*operand].uses += change })
	}
	for j := range users {
		tally(&users[j].instr, -1)
		users[j].instr = folded[j]
		tally(&users[j].instr, +1)
	}
	tally(&source.instr, -1)
	source.op = opNone
}

func (c *compiler) countUses(d *draft, temp int32) (count int32) {
	if d.hasRow() {
		return 0 // a row takes in nothing, so the count will never be complete
	}
	d.eachUsed(func(operand *int32) {
		if *operand == temp {
			count++
		}
	})
	return count
}

// passes reports whether source would give the same value after the other instruction as before it.
func passes(source, other *instr) bool {
	if other.op == opLabel || other.op == opCall || other.op == opSetVia {
		return false
	}
	isChanged := false
	if result := other.result(); result != nil {
		source.eachUsed(func(operand *int32) { isChanged = isChanged || *operand == *result })
	}
	return !isChanged
}

// mayFold reports whether takeIn has any rule for a source. None of these can fail, so they may be put off.
func mayFold(op opcode) bool {
	return op == opMove || op == opConst || op == opAddK || op == opMulK || op == opMulReal || op == opAddReal ||
		opEQ <= op && op <= opLEReal
}

// takeIn returns an instruction that does the work of the user without that of its source, if there is one.
func takeIn(user, source instr) (folded instr, ok bool) {
	temp := source.a
	switch {
	case source.op == opMove:
		user.eachUsed(func(operand *int32) {
			if *operand == temp {
				*operand = source.b
			}
		})
		return user, user.op != opPointToSlot
	case source.op == opConst:
		folded, ok = withConstant(user, temp, source.constant())
	case source.op == opAddK && opCheckIndex <= user.op && user.op <= opSet32K && user.c == temp:
		user.c, user.d = source.b, user.d+source.c
		folded, ok = user, true
	case source.op == opMulK && user.op == opAdd:
		folded, ok = instr{op: opMulAddK, a: user.a, b: source.b, c: source.c, d: otherThan(temp, user)}, true
	case source.op == opMulK && user.op == opAddK:
		folded, ok = instr{op: opMulKAddK, a: user.a, b: source.b, c: source.c, d: user.c}, true
	case source.op == opMulReal && user.op == opAddReal:
		folded, ok = instr{op: opMulAddReal, a: user.a, b: source.b, c: source.c, d: otherThan(temp, user)}, true
	case source.op == opMulReal && user.op == opSubReal:
		folded, ok = instr{op: opMulSubReal, a: user.a, b: source.b, c: source.c, d: user.b}, true
	case source.op == opMulReal && user.op == opMulReal:
		folded, ok = instr{op: opMulMulReal, a: user.a, b: source.b, c: source.c, d: otherThan(temp, user)}, true
	case source.op == opAddReal && user.op == opAddReal:
		folded, ok = instr{op: opAddAddReal, a: user.a, b: source.b, c: source.c, d: otherThan(temp, user)}, true
	case source.op >= opEQ && user.op == opJumpIn && user.takes(0) != user.takes(1):
		folded, ok = jumpOn(source, source.when == user.takes(1)), true
		folded.a, folded.steps = user.a, user.steps
	}
	folded.eachUsed(func(operand *int32) { ok = ok && *operand != temp }) // as in t + t
	return folded, ok
}

// otherThan returns the operand of a binary instruction that is not the given one.
func otherThan(register int32, in instr) int32 {
	if in.c == register {
		return in.b
	}
	return in.c
}

// jumpOn returns a jump that is taken if the relation of a comparison is as wanted.
func jumpOn(comparison instr, wanted bool) instr {
	jump := instr{b: comparison.b, c: comparison.c, when: wanted}
	switch op := comparison.op; {
	case op == opEQ && wanted:
		jump.op = opJumpEQ
	case op == opEQ:
		jump.op = opJumpNE
	case op == opLT && wanted:
		jump.op = opJumpLT
	case op == opLT:
		jump.op, jump.b, jump.c = opJumpLE, jump.c, jump.b
	default:
		jump.op = opJumpEQReal + op - opEQReal
	}
	return jump
}
