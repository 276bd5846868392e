package c

import "pcat/sexpr/ir"

// stacks says how much to reserve for the two stacks of runtime/stack.c.
type stacks struct {
	period        int64 // a power of two: how many calls deeper the program goes between two tests
	frames, roots reservation
}

// A reservation is in bytes. It costs only addresses until it is used, so it can be generous.
type reservation struct{ size, margin int64 }

const (
	mebibyte      = 1 << 20
	longestPeriod = 256
)

func measureStacks(g *callGraph, opts Options) stacks {
	frames, roots := measure(g, frameBytes), measure(g, rootBytes)
	s := stacks{period: longestPeriod}
	for s.period > 1 && s.period*frames.repeated > 4*mebibyte {
		s.period /= 2
	}
	s.frames, s.roots = frames.reserve(s.period, opts), roots.reserve(s.period, opts)
	return s
}

// A demand is the most bytes that calls can take of one stack.
type demand struct {
	once     int64 // for one call of every procedure
	repeated int64 // for each further call of a recursive one
}

func measure(g *callGraph, bytesOf func(*procedure) int64) (d demand) {
	withCallees := map[*procedure]int64{} // which the C compiler may inline
	for _, group := range g.groups {
		for _, p := range group {
			own, inlined := bytesOf(p), int64(0)
			for _, callee := range p.callees {
				inlined = max(inlined, withCallees[callee])
			}
			d.once, withCallees[p] = d.once+own, own+inlined
			if p.isRecursive {
				d.repeated = max(d.repeated, own+inlined)
			}
		}
	}
	return d
}

func (d demand) reserve(period int64, opts Options) reservation {
	calls := min(opts.MaxDepth, opts.MaxMemory/max(d.repeated, 1)+1)
	return reservation{
		size:   min(mebibyte+d.once+calls*d.repeated, opts.MaxMemory),
		margin: mebibyte + d.once + period*d.repeated,
	}
}

// frameBytes is more than a procedure's frame takes, even with no optimising and with sanitizers.
func frameBytes(p *procedure) int64 {
	const perFrame, perVariable, perOperand = 512, 64, 64
	bytes := perFrame + perVariable*int64(len(p.Vars))
	if p.Within != nil { // the main program's are static
		bytes += 2 * p.wholeBytes
	}
	for in := range instrsOf(p.Proc) {
		for _, operand := range in.Args {
			for ; operand != nil; operand = containerOf(operand) {
				bytes += perOperand
			}
		}
	}
	return bytes
}

// rootBytes allows for a root for each reference, and one for the frame.
func rootBytes(p *procedure) int64 {
	if !p.collects {
		return 0
	}
	bytes := int64(pointerSize)
	for _, v := range p.Vars {
		if ir.IsReference(v.Type) {
			bytes += pointerSize
		}
	}
	return bytes
}
