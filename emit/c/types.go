package c

import (
	"cmp"
	"slices"

	"pcat/internal/limit"
	"pcat/sexpr/ir"
)

// A layout is how a declared type is held. Each is a struct of C.
type layout struct {
	tag     string
	members []string // the name of each field
	shape   int      // of an array or record: its index in rt_shapes

	size, alignment int64 // of a vector or struct, in bytes; the size stops growing at tooLarge
}

const (
	pointerSize = 8
	tooLarge    = limit.MostMemory + 1
)

var basics = [...]struct {
	name, zero string
	size       int64
}{
	ir.Int:  {"int32_t", "0", 4},
	ir.Real: {"double", "0.0", 8},
	ir.Bool: {"bool", "false", 1},
	ir.Char: {"uint8_t", "0", 1},
}

// The memory limit counts a field, and a reference in an array, as the interpreter holds them.
const fieldCost, referenceCost = 8, 4

func (e *emitter) nextShape() int {
	e.shapes++
	return e.shapes
}

func (e *emitter) layOut(types []*ir.Aggregate) {
	for _, t := range types {
		l, members := &layout{tag: e.names.fresh(t.Name)}, newScope(nil)
		for _, field := range t.Fields {
			l.members = append(l.members, members.fresh(field.Name))
		}
		switch t.Form {
		case ir.Array, ir.Record:
			l.shape = e.nextShape()
		case ir.Vector:
			size := e.sizeOf(t.Elem)
			l.size, l.alignment = min(lengthOf(t), tooLarge/size+1)*size, e.alignmentOf(t.Elem)
		case ir.Struct:
			l.alignment = 1
			for _, field := range t.Fields {
				l.alignment = max(l.alignment, e.alignmentOf(field.Type))
				l.size = roundUp(l.size, e.alignmentOf(field.Type)) + e.sizeOf(field.Type)
			}
			l.size = roundUp(max(l.size, 1), l.alignment)
		}
		l.size, e.types[t] = min(l.size, tooLarge), l
	}
}

func roundUp(n, unit int64) int64 { return (n + unit - 1) / unit * unit }

func lengthOf(vector *ir.Aggregate) int64 { return int64(vector.High) - int64(vector.Low) + 1 }

func (e *emitter) layoutOf(t ir.Type) *layout { return e.types[t.(*ir.Aggregate)] }

func (e *emitter) sizeOf(t ir.Type) int64 {
	if basic, ok := t.(ir.Basic); ok {
		return basics[basic].size
	}
	if ir.IsReference(t) {
		return pointerSize
	}
	return e.layoutOf(t).size
}

func (e *emitter) alignmentOf(t ir.Type) int64 {
	if ir.IsWhole(t) {
		return e.layoutOf(t).alignment
	}
	return e.sizeOf(t)
}

// declare returns the declaration of a name as a t. A nil type is void.
func (e *emitter) declare(t ir.Type, name string) string {
	switch t := t.(type) {
	case ir.Basic:
		return basics[t].name + " " + name
	case *ir.Aggregate:
		if ir.IsReference(t) {
			name = "*" + name
		}
		return "struct " + e.types[t].tag + " " + name
	}
	return "void " + name
}

// zeroOf returns the value that a variable starts as.
func zeroOf(t ir.Type) string {
	if basic, ok := t.(ir.Basic); ok {
		return basics[basic].zero
	}
	if t.(*ir.Aggregate).Form == ir.Array {
		return "RT_NIL_ARRAY"
	}
	return "NULL"
}

func (e *emitter) declareTypes(types []*ir.Aggregate) {
	for _, t := range types {
		e.printf("\nstruct %s {\n", e.types[t].tag)
		e.declareParts(t)
		e.printf("};\n")
	}
}

func (e *emitter) declareParts(t *ir.Aggregate) {
	switch {
	case e.isTooLarge(t), t.Form == ir.Struct && len(t.Fields) == 0:
		e.printf("    char nothing;\n")
		return
	case t.Form == ir.Array:
		e.printf("    rt_array array;\n    %s;\n", e.declare(t.Elem, "at[]"))
	case t.Form == ir.Vector:
		e.printf("    %s[%d];\n", e.declare(t.Elem, "at"), lengthOf(t))
	case t.Form == ir.Record:
		e.printf("    rt_object object;\n")
	}
	for _, i := range e.fieldOrder(t) {
		e.printf("    %s;\n", e.declare(t.Fields[i].Type, e.types[t].members[i]))
	}
}

// isTooLarge reports whether no memory can hold a t. C may refuse such a type, so its parts are
// left out. No code that names them can run, as the program stops when it tries to make the variable.
func (e *emitter) isTooLarge(t ir.Type) bool { return e.sizeOf(t) == tooLarge }

// fieldOrder puts a record's small fields first, beside its tag, and its references last.
func (e *emitter) fieldOrder(t *ir.Aggregate) []int {
	order := make([]int, len(t.Fields))
	for i := range order {
		order[i] = i
	}
	rank := func(i int) int64 {
		if ir.IsReference(t.Fields[i].Type) {
			return pointerSize + 1
		}
		return e.sizeOf(t.Fields[i].Type)
	}
	if t.Form == ir.Record {
		slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(rank(i), rank(j)) })
	}
	return order
}

// defineShapes describes the arrays, records and frames to the collector.
func (e *emitter) defineShapes(types []*ir.Aggregate) {
	e.printf("\nstatic const rt_shape rt_shapes[] = {\n    [0] = {.kind = RT_NOT_IN_HEAP},\n")
	for _, t := range types {
		l := e.types[t]
		switch basic, hasBasics := t.Elem.(ir.Basic); {
		case t.Form == ir.Record:
			e.printf("    [%d] = {.kind = RT_RECORD, .size = sizeof(struct %s), .cost = %d", l.shape, l.tag, fieldCost*len(t.Fields))
			var references []string
			for i, field := range t.Fields {
				if ir.IsReference(field.Type) {
					references = append(references, l.members[i])
				}
			}
			e.finishShape(l.tag, references)
		case t.Form == ir.Array && hasBasics:
			e.printf("    [%d] = {.kind = RT_ARRAY, .size = sizeof(%s), .cost = %d", l.shape, basics[basic].name, basics[basic].size)
			e.finishShape(l.tag, nil)
		case t.Form == ir.Array:
			e.printf("    [%d] = {.kind = RT_ARRAY, .size = sizeof(rt_root), .cost = %d", l.shape, referenceCost)
			e.finishShape(l.tag, []string{"at"})
		}
	}
	for _, p := range e.graph.procs {
		if p.frameShape != 0 {
			var references []string
			for _, v := range p.sharedReferences() {
				references = append(references, e.homes[v].name)
			}
			e.printf("    [%d] = {.kind = RT_NOT_IN_HEAP", p.frameShape)
			e.finishShape(p.frameTag, references)
		}
	}
	e.printf("};\n")
}

func (e *emitter) finishShape(tag string, references []string) {
	if len(references) > 0 {
		e.printf(",\n           .references_at = offsetof(struct %s, %s), .references = %d", tag, references[0], len(references))
	}
	e.printf("},\n")
}
