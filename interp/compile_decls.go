package interp

import (
	"iter"

	"pcat/sexpr/ast"
)

// varDecs numbers the variable declarations of all the groups.
func varDecs(groups []ast.Decls) iter.Seq2[int, *ast.VarDec] {
	return func(yield func(int, *ast.VarDec) bool) {
		count := 0
		for _, group := range groups {
			if group, ok := group.(*ast.VarDecs); ok {
				for _, dec := range group.List {
					if !yield(count, dec) {
						return
					}
					count++
				}
			}
		}
	}
}

func (c *compiler) declarations(proc *procedure, params []*ast.Param, groups []ast.Decls) {
	count := len(params)
	for range varDecs(groups) {
		count++
	}
	proc.variables = make([]liveSlot, 0, count)
	for _, param := range params {
		proc.declare(&param.Name, c.typeNamed(param.Type))
	}
	for _, group := range groups {
		switch group := group.(type) {
		case *ast.VarDecs:
			for _, dec := range group.List {
				proc.declare(&dec.Name, c.types[dec.Notes.Type])
			}
		case *ast.TypeDecs:
			c.declareTypes(group.List, proc.depth)
		case *ast.ProcDecs:
			c.procDecs(group.List, proc.depth)
		}
	}
}

func (p *procedure) declare(name *string, t *typ) {
	p.variables = append(p.variables, liveSlot{name: name, typ: t, slot: firstParamSlot + int32(len(p.variables))})
}

func (c *compiler) procDecs(group []*ast.ProcDec, depth int32) {
	for _, dec := range group {
		c.procedures[scopedName{dec.Name, depth}] = &procedure{name: dec.Name, depth: depth + 1}
	}
	for _, dec := range group {
		c.body(c.procedures[scopedName{dec.Name, depth}], dec.Params, dec.Body)
		if _, isProper := dec.Result.(*ast.NoTyp); isProper {
			c.emitReturn(linkSlot)
		} else {
			c.emitAt(dec.Span, instr{op: opNoReturn})
		}
	}
}

func (c *compiler) declareTypes(group []*ast.TypeDec, depth int32) {
	for _, dec := range group {
		c.types[ast.TypeName{Name: dec.Name, Depth: depth}] = &typ{name: dec.Name, class: refClass}
	}
	for _, dec := range group {
		switch t := c.types[ast.TypeName{Name: dec.Name, Depth: depth}]; definition := dec.Type.(type) {
		case *ast.ArrayTyp:
			t.elem = c.typeNamed(definition.Elem)
		case *ast.RecordTyp:
			c.layOut(t, definition.Comps)
		}
	}
}

func (c *compiler) layOut(record *typ, comps []*ast.Comp) {
	record.shape = firstRecordShape + shape(len(c.shapes))
	record.positions = make(map[string]int32, len(comps))
	record.components = make([]component, len(comps))
	var refs []int32
	for i, comp := range comps {
		record.positions[comp.Name] = int32(i)
		record.components[i] = component{comp.Name, c.typeNamed(comp.Type)}
		if record.components[i].typ.class == refClass {
			refs = append(refs, 1+int32(i))
		}
	}
	c.shapes = append(c.shapes, refs)
}

func (c *compiler) typeNamed(name ast.Type) *typ {
	return c.types[c.checked.TypeNamed(name.(*ast.NamedTyp))]
}
