package eval

import (
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
	"pcat/sexpr/tree"
)

// A frame is one call of a procedure. It has the variables of all the procedure's blocks,
// since a block is active at most once in a call.
type frame struct {
	procedure  *procedure
	outer      *frame // that of the procedure that this one is declared in
	caller     *frame
	calledFrom *site
	scope      *check.Scope // the innermost active block
	slots      []slot       // the parameters come first
	result     float64
	hasResult  bool
}

// A slot holds a variable, an array, or an argument that is called by name.
type slot struct {
	n     float64
	array *array
	closure
}

func (f *frame) out(levels int) *frame {
	for range levels {
		f = f.outer
	}
	return f
}

// An expr is a compiled expression.
type expr func(*frame) value

type compiler struct {
	*check.Info
	machine *machine
	sources map[tree.Node]*check.Symbol

	slots      map[*check.Symbol]int
	quantities map[*check.Symbol]*quantity
	labels     map[*check.Symbol]*label

	procedure *procedure // the one being compiled
	nesting   int64      // how many Go calls are active in it, at the node being compiled
}

func newCompiler(m *machine, info *check.Info, sources map[tree.Node]*check.Symbol) *compiler {
	return &compiler{
		Info: info, machine: m, sources: sources,
		slots: map[*check.Symbol]int{}, quantities: map[*check.Symbol]*quantity{}, labels: map[*check.Symbol]*label{},
	}
}

func (c *compiler) site(n tree.Node) *site {
	return &site{machine: c.machine, Span: n.Pos(), cost: c.nesting * levelSize}
}

// nest goes around whatever calls its parts at run time: defer c.nest()().
func (c *compiler) nest() (unnest func()) {
	c.nesting++
	return func() { c.nesting-- }
}

// sourceName returns what the ABC ALGOL calls a symbol.
func (c *compiler) sourceName(s *check.Symbol) string {
	if source := c.sources[s.Decl]; source != nil {
		return source.Name
	}
	return s.Name
}

// levelsTo returns how many frames out a symbol is.
func (c *compiler) levelsTo(s *check.Symbol) int {
	if owner := s.Scope.Procedure; owner != nil {
		return c.procedure.level - c.quantities[owner].procedure.level
	}
	return c.procedure.level
}

func (c *compiler) main(body ast.Stmt) *procedure {
	c.procedure = &procedure{}
	c.procedure.body = c.body(body)
	return c.procedure
}

// body compiles the body of the current procedure.
func (c *compiler) body(s ast.Stmt) expr {
	block, k := c.block(s), c.procedure.kind
	return func(f *frame) value {
		if block(f); !f.hasResult {
			return value{}
		}
		return value{kind: k, n: f.result}
	}
}

// block compiles a block, or a body that acts as one.
func (c *compiler) block(body ast.Stmt) action {
	defer c.nest()()
	m, scope, code := c.machine, c.Scopes[body], &sequence{}
	first := c.procedure.slots
	for _, s := range scope.Symbols {
		c.declare(s, code)
	}
	end := c.procedure.slots

	decls, stmts := ast.Contents(body)
	var segments []func(*frame)
	for _, d := range decls {
		switch d := d.(type) {
		case *ast.ArrayDec:
			for _, s := range d.Segments {
				segments = append(segments, c.segment(s, kindOf(d.Type)))
			}
		case *ast.SwitchDec:
			c.quantities[c.Symbols[d.Name]].labels = c.expressionsAs(d.Labels, labelKind)
		case *ast.ProcDec:
			c.procedureBody(d)
		}
	}
	for _, s := range stmts {
		c.statement(code, s)
	}

	return func(f *frame) *label {
		outer, arrays := f.scope, m.arrays
		clear(f.slots[first:end])
		for _, makeArrays := range segments {
			makeArrays(f)
		}
		f.scope = scope
		to := m.run(code, f)
		clear(f.slots[first:end]) // lets go of the arrays
		f.scope, m.arrays = outer, arrays
		return to
	}
}
