package c

import (
	"cmp"
	"slices"
	"strings"

	"pcat/sexpr/ir"
)

// A function is a procedure that is being written.
type function struct {
	*emitter
	*procedure
	labels  []string
	holders [maxTracked]*ir.Var // the reference that has each bit now
	tidies  bool                // whether there is work to do on the way out

	// These describe the current operation.
	next      *ir.Block    // the block below its own, or nil
	live      referenceSet // the references that live on through it
	unchecked bool         // whether a call here may be the first
}

func (e *emitter) declareProcs() {
	e.printf("\n")
	for _, p := range e.graph.procs {
		e.declareShared(p)
		e.printf("%s;\n", e.signature(p, make([]string, len(p.Params()))))
	}
}

// signature returns a function's heading. A vector or struct comes by address, and the callee copies it.
// The checks make a function look larger than it is, so "inline" tells the compiler to be bolder.
func (e *emitter) signature(p *procedure, names []string) string {
	var params []string
	for i, v := range p.Params() {
		param := e.declaration(v, names[i])
		if holdsWhole(v) {
			param = "const " + e.declare(v.Type, "*"+names[i])
		}
		params = append(params, strings.TrimSpace(param))
	}
	params = append(params, p.extras("int64_t calls", "rt_root *roots")...)
	manner := "static inline "
	if p.staysApart {
		manner = "RT_CALLED "
	}
	return manner + e.declare(p.Result, p.name) + "(" + cmp.Or(strings.Join(params, ", "), "void") + ")"
}

func (e *emitter) define(p *procedure) {
	f := &function{emitter: e, procedure: p, tidies: p.frameTag != "" || len(p.staticReferences()) > 0}
	labels := newScope(nil)
	for _, block := range p.Blocks {
		f.labels = append(f.labels, labels.fresh(block.Label))
	}
	for _, v := range p.Vars {
		if !p.isBrief[v] {
			f.hold(v)
		}
		f.tidies = f.tidies || e.homes[v].isLarge
	}
	f.tidies = f.tidies && p.Within != nil

	f.printf("\n")
	f.enter()
	liveAtEnds, unchecked := p.liveAtEnds(), uncheckedBlocks(p.Proc)
	for i, block := range p.Blocks {
		f.next, f.unchecked = nil, p.checksCalls && unchecked[i]
		if i+1 < len(p.Blocks) {
			f.next = p.Blocks[i+1]
		}
		f.moveTo(block.Instrs[0].Span.Line)
		f.endLine()
		f.piece("", f.labels[i]+":;")
		for j, live := range p.liveAcross(block, liveAtEnds[i]) {
			f.live = live
			f.instr(&block.Instrs[j])
			f.hold(block.Instrs[j].Result())
		}
	}
	if f.tidies {
		f.leave()
	}
	f.piece("", "}")
}

// enter writes the heading, and gives each variable its first value.
func (f *function) enter() {
	var params []string
	for _, v := range f.Params() {
		name := f.homes[v].name
		if f.homes[v].isShared || holdsWhole(v) {
			name = f.locals.fresh(v.Name + "_argument")
		}
		params = append(params, name)
	}
	f.moveTo(f.Span.Line)
	f.piece("", f.signature(f.procedure, params)+" {")
	if f.frameTag != "" {
		f.statementf("struct %s frame, *earlier = %s;", f.frameTag, f.latest)
		f.statementf("%s = &frame;", f.latest)
	}
	if f.frameShape != 0 {
		f.statementf("frame.object.tag = RT_TAG(%d);", f.frameShape)
		f.statementf("*roots++ = &frame.object;")
	}
	if f.tidies && f.Result != nil {
		f.statementf("%s = %s;", f.declare(f.Result, "result"), zeroOf(f.Result))
	}
	for i, v := range f.Vars {
		if v.IsParam() {
			f.initialize(v, params[i])
		} else {
			f.initialize(v, "")
		}
	}
}

// initialize sets a variable from a parameter of C, or else to zero.
func (f *function) initialize(v *ir.Var, param string) {
	h, target := f.homes[v], f.cell(v)
	if !h.isShared {
		target = f.declaration(v, h.name)
	}
	switch {
	case h.isLarge:
		what := messageLiteral("a variable of type " + v.Type.(*ir.Aggregate).SourceName())
		f.statementf("%s = rt_new_variable(%d, %s, %d);", target, f.sizeOf(v.Type), what, f.line)
		if param != "" {
			f.statementf("*%s = *%s;", f.cell(v), param)
		}
	case holdsWhole(v) && param != "":
		f.statementf("%s = *%s;", target, param)
	case holdsWhole(v):
		if !h.isShared {
			f.statementf("%s;", target)
		}
		if f.Within != nil { // the main program's are static, and so zero already
			f.statementf("memset(&%[1]s, 0, sizeof %[1]s);", f.cell(v))
		}
	case h.isShared || param == "":
		f.statementf("%s = %s;", target, cmp.Or(param, zeroOf(v.Type)))
	}
}

// leave writes the code that every return goes through.
func (f *function) leave() {
	f.endLine()
	f.piece("", "leave:")
	for _, v := range slices.Backward(f.Vars) {
		if f.homes[v].isLarge {
			f.statementf("rt_free_variable(%s, %d);", f.cell(v), f.sizeOf(v.Type))
		}
	}
	for _, v := range f.staticReferences() {
		f.statementf("%s = NULL;", f.cell(v))
	}
	if f.frameTag != "" {
		f.statementf("%s = earlier;", f.latest)
	}
	if f.Result != nil {
		f.statementf("return result;")
	}
}
