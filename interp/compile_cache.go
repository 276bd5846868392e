package interp

import "slices"

// Instructions work on the current frame, so each use of an outer variable costs one more to fetch it.
// A loop therefore keeps copies of those that nothing but the loop itself can change while it runs.
// An assignment sets both the copy and the variable, so the variable is never out of date.

const (
	maxCached      = 12 // copies made for one loop, which may not even run
	maxScanNesting = 4  // of loops that are scanned, so that no draft is scanned more often than that
)

// An outerVariable is a variable of another frame that a draft names.
type outerVariable struct {
	*variable
	holdsRef bool
}

// A cachingLoop is a loop that the pass is inside.
type cachingLoop struct {
	last   int32
	cached []*variable
}

func (in *instr) getsOuter() bool { return in.op == opGetGlobal || in.op == opGetOuter }
func (in *instr) setsOuter() bool { return in.op == opSetGlobal || in.op == opSetOuter }

func (c *compiler) cache() {
	if len(c.outers) == 0 {
		return
	}
	c.jumps.survey(c.drafts, c.labels)
	old := slices.Clone(c.drafts)
	c.drafts = c.drafts[:0]
	var loops []cachingLoop
	copies := map[*variable]int32{}
	for i, d := range old {
		c.site = d.site
		if last, ok := c.loopAfter(old, int32(i)); ok && len(loops) < maxScanNesting {
			loops = append(loops, cachingLoop{last, c.makeCopies(old[i:last+1], copies)})
		}
		c.useCopy(d.instr, copies)
		for len(loops) > 0 && loops[len(loops)-1].last <= int32(i) {
			for _, v := range loops[len(loops)-1].cached {
				delete(copies, v)
			}
			loops = loops[:len(loops)-1]
		}
	}
}

// loopAfter reports whether draft i is a jump that is the only way into a loop just after it, and where that ends.
func (c *compiler) loopAfter(drafts []draft, i int32) (last int32, ok bool) {
	if drafts[i].op != opJump || int(i)+1 == len(drafts) || drafts[i+1].op != opLabel {
		return 0, false
	}
	if last = c.jumps.labels[drafts[i+1].a].latestJump; last <= i {
		return 0, false
	}
	return c.jumps.enclose(i, last)
}

// makeCopies fetches the first few variables that the loop reads and may keep.
func (c *compiler) makeCopies(loop []draft, copies map[*variable]int32) (cached []*variable) {
	hasCalls := slices.ContainsFunc(loop, func(d draft) bool { return d.op == opCall })
	for _, d := range loop {
		if !d.getsOuter() || len(cached) == maxCached {
			continue
		}
		// The variable's owner is waiting for us to return, so only an inner procedure or a pointer could change it.
		v := c.outers[d.d]
		if _, isCached := copies[v.variable]; !isCached && !v.isPassed && (!hasCalls || !v.isSetByInner) {
			d.a = c.newRegister(v.holdsRef)
			c.add(d.instr)
			copies[v.variable], cached = d.a, append(cached, v.variable)
		}
	}
	return cached
}

// useCopy adds an instruction, or what does the same with a copy.
func (c *compiler) useCopy(in instr, copies map[*variable]int32) {
	if in.getsOuter() || in.setsOuter() {
		if held, isCached := copies[c.outers[in.d].variable]; isCached && in.getsOuter() {
			in = instr{op: opMove, a: in.a, b: held}
		} else if isCached {
			c.add(instr{op: opMove, a: held, b: in.a})
			in.a = held
		}
	}
	c.add(in)
}
