package ppr

import (
	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// body writes the declarations, with blank lines to set procedures off, and then the statements.
func (p *printer) body(b *ast.BodyDef) {
	afterProcedures := false
	p.Lines(len(b.Decls), func(i int) {
		_, procedures := b.Decls[i].(*ast.ProcDecs)
		if i > 0 && (procedures || afterProcedures) {
			p.Line(0)
		}
		afterProcedures = procedures
		p.Line(p.Indent)
		p.declaration(b.Decls[i])
	})
	if afterProcedures {
		p.Line(0)
	}
	p.Start("BEGIN")
	p.block(b.Body)
	p.Start("END;")
}

// keywordOf returns the keyword that starts the group of a declaration, or "" for any other node.
func keywordOf(n ast.Node) string {
	switch n.(type) {
	case *ast.VarDec:
		return "VAR"
	case *ast.TypeDec:
		return "TYPE"
	case *ast.ProcDec:
		return "PROCEDURE"
	}
	return ""
}

func (p *printer) declaration(n ast.Node) {
	switch n := n.(type) {
	case *ast.BodyDef:
		p.body(n)
	case *ast.VarDecs:
		group(p, n.List)
	case *ast.TypeDecs:
		group(p, n.List)
	case *ast.ProcDecs:
		group(p, n.List)
	case *ast.VarDec: // never "a, b := e", whose meaning depends on the edition
		p.Text(n.Name)
		p.optionalType(n.Type)
		p.assigned(n.Init)
		p.Text(";")
	case *ast.TypeDec:
		p.Text(n.Name)
		p.Text(" IS ")
		p.typ(n.Type)
		p.Text(";")
	case *ast.ProcDec:
		p.procedure(n)
	case *ast.Param:
		p.typedName(n.Name, n.Type)
	case *ast.Comp:
		p.typedName(n.Name, n.Type)
		p.Text(";")
	}
}

// group writes a keyword, and its declarations: beside it if there is one or AND joins them, else below it.
func group[Declaration ast.Node](p *printer, list []Declaration) {
	var none Declaration
	keyword := keywordOf(none)
	joined := p.edition == ast.Edition2004 && keyword != "VAR"
	beside := joined || len(list) == 1
	member := func(i int) {
		if i > 0 && keyword == "PROCEDURE" {
			p.Line(0)
		}
		switch {
		case !beside:
			p.Line(p.Indent)
		case i == 0:
			p.Text(" ")
		default:
			p.Start("AND ")
		}
		p.declaration(list[i])
	}
	p.Text(keyword)
	if beside {
		p.Each(len(list), member)
	} else {
		p.Lines(len(list), member)
	}
}

func (p *printer) procedure(d *ast.ProcDec) {
	if !p.Enter() {
		return
	}
	defer p.Leave()
	p.Text(d.Name)
	p.Text("(")
	sections := sectionsOf(d.Params)
	p.List(wrap.Fill, "; ", len(sections), func(i int) {
		params := sections[i]
		p.List(wrap.Fill, ", ", len(params), func(j int) { p.Text(params[j].Name) })
		p.Text(" : ")
		p.typ(params[0].Type)
	})
	p.Text(")")
	p.optionalType(d.Result)
	p.Text(" IS")
	p.body(d.Body)
}

// sectionsOf splits parameters into runs that name the same type.
func sectionsOf(params []*ast.Param) (sections [][]*ast.Param) {
	start := 0
	for i := 1; i <= len(params); i++ {
		if i == len(params) || !sameName(params[start].Type, params[i].Type) {
			sections, start = append(sections, params[start:i]), i
		}
	}
	return sections
}

func sameName(a, b ast.Type) bool {
	first, firstNamed := a.(*ast.NamedTyp)
	second, secondNamed := b.(*ast.NamedTyp)
	return firstNamed && secondNamed && first.Name == second.Name
}

func (p *printer) typedName(name string, t ast.Type) {
	p.Text(name)
	p.optionalType(t)
}

func (p *printer) optionalType(t ast.Type) {
	if _, missing := t.(*ast.NoTyp); !missing {
		p.Text(" : ")
		p.typ(t)
	}
}

func (p *printer) typ(t ast.Type) {
	switch t := t.(type) {
	case *ast.NamedTyp:
		p.Text(t.Name)
	case *ast.ArrayTyp:
		if p.Enter() {
			p.Text("ARRAY OF ")
			p.typ(t.Elem)
			p.Leave()
		}
	case *ast.RecordTyp:
		if p.Enter() {
			p.Text("RECORD")
			p.Lines(len(t.Comps), func(i int) {
				p.Line(p.Indent)
				p.declaration(t.Comps[i])
			})
			p.Start("END")
			p.Leave()
		}
	}
}
