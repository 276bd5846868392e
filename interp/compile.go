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
	procedures   map[scopedName]*procedure
	enclosing    []*procedure // by depth, those around the code being compiled
	changedInner map[variable]bool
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

// A variable is named by the depth of its scope and its place in it.
type variable struct{ depth, index int32 }

func variableOf(notes *ast.Notes) variable { return variable{notes.Scope, notes.Index} }

func (c *compiler) slotOf(v variable) *liveSlot { return &c.enclosing[v.depth].variables[v.index] }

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
		procedures:   map[scopedName]*procedure{},
		enclosing:    make([]*procedure, mainDepth),
		changedInner: changedByInnerProcedures(program),
		calls:        map[int]*procedure{},
	}
	c.executable = sizedFor(program)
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

// sizedFor returns an empty executable with about the room that it will need, as growing a long slice leaves much garbage.
func sizedFor(program *ast.BodyDef) executable {
	const nodesPerInstr = 2
	nodes, writeItems := 0, 0
	ast.Inspect(program, func(n ast.Node) bool {
		nodes++
		if write, ok := n.(*ast.WriteSt); ok {
			writeItems += len(write.Args)
		}
		_, declaresTypes := n.(*ast.TypeDecs)
		return !declaresTypes
	})
	return executable{
		code:   make([]instr, 0, nodes/nodesPerInstr),
		sites:  make([]site, 0, nodes/nodesPerInstr),
		writes: make([]writeItem, 0, writeItems),
		loops:  map[int]diag.Span{},
	}
}

// body emits a procedure's inner procedures and then its own code, but for the last instruction.
// In that order, it is known by then whether the inner ones use its frame.
func (c *compiler) body(proc *procedure, params []*ast.Param, body *ast.BodyDef) {
	c.maxNesting = max(c.maxNesting, proc.depth)
	c.enclosing = append(c.enclosing[:proc.depth], proc)
	c.declarations(proc, params, body.Decls)

	proc.entry, proc.frameSize = len(c.code), firstParamSlot+int32(len(proc.variables))
	c.procs = append(c.procs, proc)
	c.proc, c.temps = proc, temps{next: proc.frameSize}
	if proc.isShared {
		c.savedSlot = c.newTemp()
		c.emit(instr{op: opEnter, a: c.savedSlot, c: proc.depth})
	}
	for i := range params {
		c.initialised(&proc.variables[i])
	}
	for i, dec := range varDecs(body.Decls) {
		v := &proc.variables[len(params)+i]
		c.exprInto(v.slot, dec.Init)
		c.initialised(v)
	}
	c.stmt(body.Body)
	c.maxFrame = max(c.maxFrame, proc.frameSize)
}
