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
