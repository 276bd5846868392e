package ppr

import (
	"math"

	"pcat/internal/wrap"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

func (p *printer) declaration(n tree.Node) {
	switch n := n.(type) {
	case *ast.Program:
		p.program(n)
	case *ast.Block:
		p.block(n)
	case *ast.ID:
		p.Text(n.Name)
	case *ast.ConstDec:
		p.Text(n.Name + " = ")
		p.expression(n.Value)
	case *ast.TypeDec:
		p.Text(n.Name + " = ")
		p.typ(n.Type)
	case *ast.VarDec:
		p.typed(n.Names, n.Type)
	case *ast.Comp:
		p.typed(n.Names, n.Type)
	case *ast.Param:
		p.section([]*ast.Param{n})
	case *ast.ProcDec:
		p.routine(n)
	}
}

func (p *printer) program(program *ast.Program) {
	if p.Text("program " + program.Name); len(program.Files) > 0 {
		p.Text("(")
		list(p, program.Files)
		p.Text(")")
	}
	p.Text(";")
	p.block(program.Block)
	p.Text(".")
}

func (p *printer) block(block *ast.Block) {
	part(p, "const", block.Consts)
	part(p, "type", block.Types)
	part(p, "var", block.Vars)
	outer := p.Indent
	if p.routines > 0 {
		p.Indent += wrap.IndentStep
	}
	p.Each(len(block.Procs), func(i int) {
		p.Line(0)
		p.Line(p.Indent)
		p.routine(block.Procs[i])
		p.Text(";")
	})
	if p.Indent = outer; len(block.Procs) > 0 {
		p.Line(0)
	}
	p.Line(p.Indent)
	p.compound(statementsOf(block.Body))
}

func part[T tree.Node](p *printer, keyword string, declarations []T) {
	if len(declarations) > 0 {
		p.Start(keyword)
		lines(p, declarations)
		p.Text(";")
	}
}

func (p *printer) typed(names []*ast.ID, t ast.Type) {
	list(p, names)
	p.Text(": ")
	p.typ(t)
}

func (p *printer) routine(dec *ast.ProcDec) {
	if p.Text(dec.Keyword() + " " + dec.Name); len(dec.Params) > 0 {
		sections := sectionsOf(dec.Params)
		p.Text("(")
		p.List(wrap.Fill, "; ", len(sections), func(i int) { p.section(sections[i]) })
		p.Text(")")
	}
	if dec.IsFunction() {
		p.Text(": ")
		p.typ(dec.Result)
	}
	if p.Text(";"); p.Enter() {
		p.routines++
		p.block(dec.Block)
		p.routines--
		p.Leave()
	}
}

// sectionsOf groups neighbours that are passed the same way and have the same type.
func sectionsOf(params []*ast.Param) (sections [][]*ast.Param) {
	first := 0
	for i := range params {
		if i+1 == len(params) || !areAlike(params[i], params[i+1]) {
			sections, first = append(sections, params[first:i+1]), i+1
		}
	}
	return sections
}

func areAlike(a, b *ast.Param) bool {
	first, isNamed := a.Type.(*ast.NamedTyp)
	second, isNamedToo := b.Type.(*ast.NamedTyp)
	return a.Mode == b.Mode && isNamed && isNamedToo && first.Name == second.Name
}

func (p *printer) section(params []*ast.Param) {
	if params[0].Mode == ast.ByReference {
		p.Text("var ")
	}
	p.List(wrap.Fill, ", ", len(params), func(i int) { p.Text(params[i].Name) })
	p.Text(": ")
	p.Text(Excerpt(params[0].Type, math.MaxInt16)) // a name, in any legal program; a record here could not start lines
}

func (p *printer) typ(t ast.Type) {
	if named, ok := t.(*ast.NamedTyp); ok {
		p.Text(named.Name)
		return
	}
	if !p.Enter() {
		return
	}
	defer p.Leave()
	switch t := t.(type) {
	case *ast.ArrayTyp:
		p.array(t)
	case *ast.RecordTyp:
		p.Text("record")
		lines(p, t.Comps)
		p.Start("end")
	}
}

// array writes an array of arrays as one with several ranges, which is the same.
func (p *printer) array(outermost *ast.ArrayTyp) {
	var ranges []*ast.ArrayTyp
	for array := outermost; array != nil; array, _ = array.Elem.(*ast.ArrayTyp) {
		ranges = append(ranges, array)
	}
	p.Text("array [")
	p.List(wrap.Fill, ", ", len(ranges), func(i int) {
		p.expression(ranges[i].Low)
		p.Text("..")
		p.expression(ranges[i].High)
	})
	p.Text("] of ")
	p.typ(ranges[len(ranges)-1].Elem)
}
