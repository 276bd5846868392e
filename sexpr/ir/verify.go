package ir

import (
	"pcat/diag"
)

// maxErrors is where the verifier stops listing faults.
const maxErrors = 100

// Verify holds a program that was made in memory to the rules of docs/ir.md, all but those on the
// spelling of names, which matter only in text. The error is a [diag.List] of class [diag.Malformed].
func Verify(program *Program) error { return verify(program, positions{}) }

type verifier struct {
	positions
	errors diag.List

	types map[*Aggregate]int // how deeply the vectors and structs nest in each
	procs map[*Proc]*family
	main  *Proc
	helps []string

	// The rest is about the operation being verified.
	proc    *Proc
	block   *Block
	index   int
	generic Type // what T stands for, once that is known
}

// A family is a procedure and those within it. They are numbered so that each family is a range.
type family struct{ first, size, next int }

func verify(program *Program, at positions) error {
	if program == nil || len(program.Procs) == 0 {
		d := malformed(diag.Span{Line: 1, Col: 1}, codeStructure, "there is no procedure")
		d.Help = "the first procedure is the main program"
		return diag.List{d}
	}
	v := verifier{positions: at, helps: program.Helps, types: map[*Aggregate]int{}, procs: make(map[*Proc]*family, len(program.Procs))}
	// Each stage relies on those before it.
	for _, stage := range []func(*Program){v.typeList, v.typeParts, v.headings, v.bodies} {
		if len(v.errors) == 0 {
			stage(program)
		}
	}
	if len(v.errors) > 0 {
		return v.errors
	}
	return nil
}

// errorf records an error. The caller may add to the result, until the next error.
func (v *verifier) errorf(at diag.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	if len(v.errors) == maxErrors {
		return new(diag.Diagnostic)
	}
	v.errors = append(v.errors, malformed(at, code, format, args...))
	return &v.errors[len(v.errors)-1]
}

func (v *verifier) isType(t Type) bool {
	switch t := t.(type) {
	case Basic:
		return t <= Char
	case *Aggregate:
		_, isListed := v.types[t]
		return isListed
	}
	return false
}

func (v *verifier) typeList(program *Program) {
	for i, t := range program.Types {
		if t == nil || t.Form > Struct || v.isType(t) {
			v.errorf(diag.Span{}, codeStructure, "type %d is nil, has no form, or is listed twice", i+1)
		}
		v.types[t] = 0
	}
}

func (v *verifier) typeParts(program *Program) {
	for _, t := range program.Types {
		at, depth := v.declarations[&t.Named], 0
		if t.HasElements() {
			depth = v.part(t, t.Elem)
		}
		for _, field := range t.Fields {
			depth = max(depth, v.part(t, field.Type))
		}
		switch {
		case t.HasElements() && len(t.Fields) > 0:
			v.errorf(at, codeType, "%s %s has fields", t.Form, t)
		case t.Form == Vector && t.Low > t.High:
			v.errorf(at, codeType, "vector %s goes from %d to %d", t, t.Low, t.High).Help = "a vector has at least one element"
		case t.Index != Int && (t.Form != Vector || t.Index != Char && t.Index != Bool):
			v.errorf(at, codeType, "%s %s cannot have this :index", t.Form, t).Help = "only a vector has an :index, which is int, char or bool"
		case depth == MaxDepth:
			v.errorf(at, codeStructure, "%s is nested more than %d deep", t, MaxDepth)
		}
		v.types[t] = depth + 1
	}
}

// part checks the type of an element or field of t, and returns how deeply it nests.
func (v *verifier) part(t *Aggregate, part Type) int {
	inner, isAggregate := part.(*Aggregate)
	switch at := v.declarations[&t.Named]; {
	case !v.isType(part):
		v.errorf(at, codeType, "%s has a part whose type is not one of the program's", t)
	case !isAggregate:
	case IsWhole(t) != IsWhole(inner):
		v.errorf(at, codeType, "%s %s cannot hold %s %s", t.Form, t, inner.Form, inner).Help =
			"arrays and records hold each other, and vectors and structs hold each other"
	case IsWhole(t) && v.types[inner] == 0:
		v.errorf(at, codeType, "%s holds %s, so it must be declared after it", t, inner)
	case IsWhole(t):
		return v.types[inner]
	}
	return 0
}

func (v *verifier) headings(program *Program) {
	v.main = program.Procs[0]
	for i, p := range program.Procs {
		if p == nil || v.procs[p] != nil {
			v.errorf(diag.Span{}, codeStructure, "procedure %d is nil, or is listed twice", i+1)
			return
		}
		v.heading(p)
		v.variables(p)
		v.procs[p] = &family{size: 1}
	}
	if len(v.errors) == 0 {
		v.numberFamilies(program.Procs)
	}
}

func (v *verifier) heading(p *Proc) {
	switch at := v.declarations[&p.Named]; {
	case p == v.main && (p.Within != nil || p.Result != nil):
		v.errorf(at, codeStructure, "%s is the first procedure, so it can have no within or result", p).Help = "the main program comes first"
	case p != v.main && v.procs[p.Within] == nil:
		v.errorf(at, codeStructure, "%s is not within a procedure that comes before it", p)
	case p.Result != nil && (!v.isType(p.Result) || IsWhole(p.Result)):
		v.errorf(at, codeType, "the result of %s must be %s", p, values)
	case len(p.Blocks) == 0:
		v.errorf(at, codeStructure, "%s has no block", p)
	}
}

func (v *verifier) variables(p *Proc) {
	for i, variable := range p.Vars {
		if variable == nil || int(variable.Index) != i || variable.Kind > Temp || !v.isType(variable.Type) {
			v.errorf(diag.Span{}, codeStructure, "variable %d of %s is nil, or has a wrong index, kind or type", i+1, p)
			return
		}
		switch at := v.declarations[&variable.Named]; {
		case variable.IsParam() && p == v.main:
			v.errorf(at, codeStructure, "%s is the first procedure, so it can have no parameter", p).Help = "the main program comes first"
		case variable.IsParam() && i > 0 && !p.Vars[i-1].IsParam():
			v.errorf(at, codeStructure, "parameter %s comes after a variable", variable).Help = "declare the parameters first"
		case variable.Kind == Temp && IsWhole(variable.Type):
			v.errorf(at, codeType, "%s cannot be a temp, as it is a vector or struct", variable)
		}
	}
}

// numberFamilies needs no recursion, as each procedure comes after the one that it is within.
func (v *verifier) numberFamilies(procs []*Proc) {
	for i := len(procs) - 1; i > 0; i-- {
		v.procs[procs[i].Within].size += v.procs[procs[i]].size
	}
	v.procs[v.main].next = 1
	for _, p := range procs[1:] {
		own, parent := v.procs[p], v.procs[p.Within]
		own.first, own.next = parent.next, parent.next+1
		parent.next += own.size
	}
}

// isInside reports whether the current procedure is outer, or is within it at any depth.
func (v *verifier) isInside(outer *Proc) bool {
	f, own := v.procs[outer], v.procs[v.proc]
	return f != nil && f.first <= own.first && own.first < f.first+f.size
}

func (v *verifier) bodies(program *Program) {
	for _, v.proc = range program.Procs {
		for i, b := range v.proc.Blocks {
			if b == nil || int(b.Index) != i {
				v.errorf(diag.Span{}, codeStructure, "block %d of %s is nil, or has a wrong index", i+1, v.proc)
				return
			}
			v.blockBody(b)
		}
	}
}

func (v *verifier) blockBody(b *Block) {
	const help = "each block ends with one jump, branch, switch, return or fail; none runs on into the next"
	v.block = b
	for v.index = range b.Instrs {
		if len(v.errors) == maxErrors { // a fault can cost far more than its text, so look for no more
			return
		}
		in := &b.Instrs[v.index]
		if in.Op >= opCount {
			v.errorf(diag.Span{}, codeStructure, "block %s of %s has an unknown operation", b, v.proc)
			return
		}
		if v.index > 0 && b.Instrs[v.index-1].Op.EndsBlock() {
			v.errorf(v.ofInstr(b, v.index), codeStructure, "this %s follows the %s that ends block %s of %s",
				in.Op, b.Instrs[v.index-1].Op, b, v.proc).Help = "start a new block after it, even if nothing jumps there"
			return
		}
		v.instr(in)
	}
	if len(b.Instrs) == 0 || !b.Last().Op.EndsBlock() {
		v.errorf(v.ofLabel(b), codeStructure, "block %s of %s has no operation that leaves it", b, v.proc).Help = help
	}
}
