package interp

import (
	"math"

	"pcat/check"
	"pcat/diag"
	"pcat/sexpr/ast"
)

// A compiler turns a checked tree into an executable. It resolves no names itself:
// the annotations give the depth of each, and a name and a depth identify a declaration.
type compiler struct {
	executable
	checked check.Result

	types        map[ast.TypeName]*typ
	variables    map[scopedName]*variable
	procedures   map[scopedName]*procedure
	changedInner map[scopedName]bool
	calls        map[int]*procedure // jumps to fill in, once every entry is known

	// The rest is about the procedure whose code is being emitted.
	proc      *procedure
	temps     temps
	savedSlot int32 // where a shared frame keeps the display's earlier entry
	loop      *loop // the innermost
}

type scopedName struct {
	name  string
	depth int32
}

const (
	builtInDepth = 0
	mainDepth    = 1
)

func compile(program *ast.BodyDef, checked check.Result) (executable, error) {
	c := compiler{
		checked: checked,
		types: map[ast.TypeName]*typ{
			{Name: "INTEGER"}: {class: integerClass},
			{Name: "REAL"}:    {class: realClass},
			{Name: "BOOLEAN"}: {class: booleanClass},
		},
		variables:    map[scopedName]*variable{},
		procedures:   map[scopedName]*procedure{},
		changedInner: changedByInnerProcedures(program),
		calls:        map[int]*procedure{},
	}
	length := estimateLength(program)
	c.code, c.sites, c.loops = make([]instr, 0, length), make([]site, 0, length), map[int]diag.Span{}
	c.emit(instr{op: opHalt}) // never run: a jump goes to the instruction before its target, so there must be one
	c.body(&procedure{depth: mainDepth}, nil, program)
	c.emit(instr{op: opHalt})
	for at, callee := range c.calls {
		c.code[at].a = distance(at, callee.entry)
	}
	if len(c.code) > math.MaxInt32/instrSize {
		return executable{}, programTooLarge(program.Span)
	}
	return c.executable, nil
}

// estimateLength guesses how many instructions there will be, as growing a long slice leaves much garbage.
func estimateLength(program *ast.BodyDef) int {
	const nodesPerInstr = 2
	nodes := 0
	ast.Inspect(program, func(n ast.Node) bool {
		nodes++
		_, declaresTypes := n.(*ast.TypeDecs)
		return !declaresTypes
	})
	return nodes / nodesPerInstr
}

// body emits a procedure's inner procedures and then its own code, but for the last instruction.
// In that order, it is known by then whether the inner ones use its frame.
func (c *compiler) body(proc *procedure, params []*ast.Param, body *ast.BodyDef) {
	proc.frameSize = firstParamSlot
	c.maxNesting = max(c.maxNesting, proc.depth)
	for _, param := range params {
		c.declareVariable(proc, param.Name, c.typeNamed(param.Type))
	}
	c.declarations(proc, body.Decls)

	proc.entry = len(c.code)
	c.procs = append(c.procs, proc)
	c.proc, c.temps = proc, temps{next: proc.frameSize}
	if proc.isShared {
		c.savedSlot = c.newTemp()
		c.emit(instr{op: opEnter, a: c.savedSlot, c: proc.depth})
	}
	for _, param := range params {
		c.initialised(c.variables[scopedName{param.Name, proc.depth}])
	}
	for _, group := range body.Decls {
		if group, ok := group.(*ast.VarDecs); ok {
			for _, dec := range group.List {
				v := c.variables[scopedName{dec.Name, proc.depth}]
				c.exprInto(v.slot, dec.Init)
				c.initialised(v)
			}
		}
	}
	c.stmt(body.Body)
	c.maxFrame = max(c.maxFrame, proc.frameSize)
}

func (c *compiler) declarations(proc *procedure, groups []ast.Decls) {
	for _, group := range groups {
		switch group := group.(type) {
		case *ast.VarDecs:
			for _, dec := range group.List {
				c.declareVariable(proc, dec.Name, c.types[dec.Notes.Type])
			}
		case *ast.TypeDecs:
			c.declareTypes(group.List, proc.depth)
		case *ast.ProcDecs:
			c.procDecs(group.List, proc.depth)
		}
	}
}

func (c *compiler) declareVariable(owner *procedure, name string, t *typ) {
	key := scopedName{name, owner.depth}
	c.variables[key] = &variable{name: name, typ: t, owner: owner, slot: owner.frameSize, isChangedInner: c.changedInner[key]}
	owner.frameSize++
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
	record.first = int32(len(c.components))
	record.positions = make(map[string]int32, len(comps))
	c.components = append(c.components, make([]component, len(comps))...)
	record.components = c.components[record.first:]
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
