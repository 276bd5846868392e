package interp

import "slices"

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
			callee, _ := c.sites[at].origin.Callee()
			in.a = distance(at, c.procedures[callee].entry)
		}
	}
}

// fusePairs lets each common instruction run the one after it too, if that is common as well. This takes about
// a sixth off the time of a run. The cases for the pairs are generated: see internal/pairgen.
//
// Only the opcode of the first changes. The second stays where it is, so it can still be jumped to, and blamed.
func (c *compiler) fusePairs() {
	c.hasPairs = true
	for at := range len(c.code) - 1 {
		first, second := slices.Index(pairFirsts[:], c.code[at].op), slices.Index(pairSeconds[:], c.code[at+1].op)
		if first >= 0 && second >= 0 {
			c.code[at].op = firstPair + opcode(first*len(pairSeconds)+second)
		}
	}
}

// unpaired returns the opcode that an instruction had before fusePairs.
func (op opcode) unpaired() opcode {
	if op < firstPair {
		return op
	}
	return pairFirsts[int(op-firstPair)/len(pairSeconds)]
}
