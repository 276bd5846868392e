package interp

// link turns the labels in the procedure's code into distances.
func (c *compiler) link(labels []int32) {
	for at := c.proc.entry; at < len(c.code); at++ {
		if in := &c.code[at]; in.isJump() {
			in.a = distance(at, int(labels[in.a]))
		}
	}
}

// linkCalls does the same for calls, once every procedure has its place.
func (c *compiler) linkCalls() {
	for at := range c.code {
		if in := &c.code[at]; in.op == opCall {
			callee, _ := calleeOf(c.sites[at].origin)
			in.a = distance(at, c.procedures[callee].entry)
		}
	}
}

// pairs are the instructions that most often come together: counting and testing at the end of a loop,
// fetching and testing, fetching from what was just fetched, and moving. Running two as one saves a dispatch.
//
// Only the opcode of the first changes. The second stays where it is, so it can still be jumped to, and blamed.
var pairs = [...]struct {
	first, second opcode
	isChained     bool // whether the pair needs the first's result to be operand b of the second
}{
	opAddKJumpLE - firstPair:       {opAddK, opJumpLE, true},
	opAddKJumpLT - firstPair:       {opAddK, opJumpLT, true},
	opAddKJumpIn - firstPair:       {opAddK, opJumpIn, true},
	opAddJumpLE - firstPair:        {opAdd, opJumpLE, true},
	opModPowerJumpIn - firstPair:   {opModPower, opJumpIn, true},
	opGet8JumpIn - firstPair:       {opGet8, opJumpIn, true},
	opGet32JumpIn - firstPair:      {opGet32, opJumpIn, true},
	opGet32JumpLT - firstPair:      {opGet32, opJumpLT, false},
	opGetFieldJumpIn - firstPair:   {opGetField, opJumpIn, true},
	opGet32Get32 - firstPair:       {opGet32, opGet32, false},
	opGet32Get64 - firstPair:       {opGet32, opGet64, true},
	opGetFieldGetField - firstPair: {opGetField, opGetField, false},
	opMoveMove - firstPair:         {opMove, opMove, false},
	opMoveCall - firstPair:         {opMove, opCall, false},
}

// fusePairs goes backward, and lets no instruction be in two pairs. So a test is paired before what leads up to it.
func (c *compiler) fusePairs() {
	for at := len(c.code) - 2; at >= 0; at-- {
		first, second := &c.code[at], &c.code[at+1]
		for i, pair := range &pairs {
			if first.op == pair.first && second.op == pair.second && (!pair.isChained || first.a == second.b) {
				first.op = firstPair + opcode(i)
				break
			}
		}
	}
}
