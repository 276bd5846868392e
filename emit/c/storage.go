package c

import (
	"slices"

	"pcat/sexpr/ir"
)

// A variable is a local variable of C, unless something outside its function must find it:
// an inner procedure, or the collector. Such a variable is shared.
//
// If the procedure is not recursive, its shared variables are simply static. If it is, they are in a
// struct, its frame, and a static pointer leads to the frame of its latest call.

// storage is the names and variables of one procedure.
type storage struct {
	name       string
	locals     *scope
	shared     []*ir.Var
	tracked    map[*ir.Var]referenceSet // the local references that may need roots, each with its bit
	isBrief    map[*ir.Var]bool         // which of them live within one block, and so take turns with a bit
	wholeBytes int64                    // in the vectors and structs that are held inline

	frameTag   string // or empty, if it has no frame
	latest     string // the pointer to the frame
	frameShape int    // or 0, if the collector need not see the frame
}

// A home is where a variable lives.
type home struct {
	name     string
	isShared bool
	isLarge  bool // a vector or struct that comes from rt_new_variable
}

// The most bytes of vectors and structs that are held inline: in static memory for the main program,
// and on the stack for a call. Linkers and the test of the stack cannot take any size.
const (
	mainWholeBytes = 256 * mebibyte
	callWholeBytes = 64 << 10
)

func (e *emitter) assignHomes() {
	for _, p := range e.graph.procs {
		p.name = e.names.fresh(p.Name)
		for _, v := range p.Vars {
			e.homes[v] = &home{}
		}
	}
	for _, p := range e.graph.procs {
		e.shareReached(p)
	}
	for _, p := range e.graph.procs {
		e.placeWholes(p)
		e.trackReferences(p)
		e.nameShared(p)
	}
	for _, p := range e.graph.procs { // last, so that no local name hides one of the file
		p.locals = newScope(e.names)
		for _, v := range p.Vars {
			if h := e.homes[v]; h.name == "" {
				h.name = p.locals.fresh(v.Name)
			}
		}
	}
}

// shareReached shares the outer variables that p uses, and the references that it lets a callee change.
func (e *emitter) shareReached(p *procedure) {
	for in := range instrsOf(p.Proc) {
		for _, operand := range in.Args {
			if outer, ok := ir.RootOf(operand).(*ir.Outer); ok {
				e.homes[outer.Var].isShared = true
			}
		}
		callee, args := in.Callee()
		for i, arg := range args {
			if v, ok := arg.(*ir.Var); ok && callee.Vars[i].Kind == ir.Ref && holdsReference(v) && p.collects {
				e.homes[v].isShared = true
			}
		}
	}
}

func holdsReference(v *ir.Var) bool { return v.Kind != ir.Ref && ir.IsReference(v.Type) }

func holdsWhole(v *ir.Var) bool { return v.Kind != ir.Ref && ir.IsWhole(v.Type) }

func (e *emitter) placeWholes(p *procedure) {
	isMain, room := p.Within == nil, int64(callWholeBytes)
	if isMain {
		room = mainWholeBytes
	}
	for _, v := range p.Vars {
		if !holdsWhole(v) {
			continue
		}
		h, size := e.homes[v], e.sizeOf(v.Type)
		if h.isLarge = p.wholeBytes+size > min(room, e.opts.MaxMemory); !h.isLarge {
			p.wholeBytes += size
			h.isShared = h.isShared || isMain
		}
	}
}

func (e *emitter) nameShared(p *procedure) {
	members := newScope(nil)
	for _, v := range p.Vars {
		h := e.homes[v]
		switch {
		case !h.isShared:
			continue
		case p.isRecursive:
			h.name = members.fresh(v.Name)
		case p.Within == nil:
			h.name = e.names.fresh(v.Name)
		default:
			h.name = e.names.fresh(p.Name + "_" + v.Name)
		}
		p.shared = append(p.shared, v)
	}
	if p.isRecursive && len(p.shared) > 0 {
		p.frameTag, p.latest = e.names.fresh(p.Name+"_frame"), e.names.fresh(p.Name+"_latest")
		if p.collects && slices.ContainsFunc(p.shared, holdsReference) {
			p.frameShape = e.nextShape()
		}
	}
}

func (p *procedure) sharedReferences() []*ir.Var {
	return slices.DeleteFunc(slices.Clone(p.shared), func(v *ir.Var) bool { return !holdsReference(v) })
}

// staticReferences returns the procedure's static variables that the collector must see.
func (p *procedure) staticReferences() []*ir.Var {
	if p.isRecursive || !p.collects {
		return nil
	}
	return p.sharedReferences()
}

// isPointer reports whether C's variable holds the address of the IR's.
func (e *emitter) isPointer(v *ir.Var) bool { return v.Kind == ir.Ref || e.homes[v].isLarge }

// declaration declares C's variable for v, under the given name.
func (e *emitter) declaration(v *ir.Var, name string) string {
	if e.isPointer(v) {
		name = "*" + name
	}
	return e.declare(v.Type, name)
}

// declareShared declares a procedure's frame or static variables.
func (e *emitter) declareShared(p *procedure) {
	if p.frameTag == "" {
		for _, v := range p.shared {
			e.printf("static %s;\n", e.declaration(v, e.homes[v].name))
		}
		return
	}
	e.printf("static struct %s {\n", p.frameTag)
	if p.frameShape != 0 {
		e.printf("    rt_object object;\n")
	}
	for _, references := range []bool{false, true} { // the references lie together
		for _, v := range p.shared {
			if holdsReference(v) == references {
				e.printf("    %s;\n", e.declaration(v, e.homes[v].name))
			}
		}
	}
	e.printf("} *%s;\n", p.latest)
}
