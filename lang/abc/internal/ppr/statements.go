package ppr

import (
	"pcat/lang/abc/internal/ast"
	"pcat/sexpr/tree"
)

// declaration writes a declaration, or a part of one.
func (p *printer) declaration(n tree.Node) {
	switch n := n.(type) {
	case *ast.VarDec:
		list(p, n.Type.String()+" ", n.Names, "")
	case *ast.FormulaDec:
		list(p, "formula ", n.List, "")
	case *ast.FormulaDef:
		if p.node(n.Name); n.Mode == ast.Fixed {
			p.after(" = ", n.Init)
		} else {
			p.after(" := ", n.Init)
		}
	case *ast.ArrayDec:
		list(p, n.Type.String()+" ", n.Segments, "")
	case *ast.Segment:
		list(p, "", n.Names, "")
		list(p, "[", n.Bounds, "]")
	case *ast.Bounds:
		p.node(n.Lower)
		p.after(":", n.Upper)
	case *ast.SwitchDec:
		p.write("switch ", n.Name.Name)
		list(p, " := ", n.Labels, "")
	case *ast.ProcDec:
		p.procedure(n)
	case *ast.Spec:
		list(p, n.Type.String()+" ", n.Formals, "")
	case *ast.Formal:
		p.node(n.Name)
		list(p, "(", n.Takes, ")")
	case *ast.ParamKind:
		if n.Type != ast.Unspecified {
			p.write(n.Type.String())
		}
	case *ast.OperatorName:
		p.write(n.Operator.String())
	}
}

// after writes the text and then the node, unless that is absent.
func (p *printer) after(text string, n tree.Node) {
	if n != nil {
		p.write(text)
		p.node(n)
	}
}

func (p *printer) procedure(n *ast.ProcDec) {
	p.after(n.Type.String()+" ", n.Name)
	if _, isOperator := n.Name.(*ast.OperatorName); isOperator {
		list(p, " (", n.Params, ")")
	} else {
		list(p, "(", n.Params, ")")
	}
	p.write(";")
	list(p, " value ", n.Values, ";")
	for _, spec := range n.Specs {
		p.after(" ", spec)
		p.write(";")
	}
	p.body(n.Body)
}

// body writes a statement that is part of another, on the next line. Unless it starts with begin, it is indented.
func (p *printer) body(s ast.Stmt) {
	switch s.(type) {
	case *ast.DummySt:
		p.write(" ")
	case *ast.Block:
		p.newLine()
		p.node(s)
	default:
		p.indent++
		p.newLine()
		p.node(s)
		p.indent--
	}
}

func (p *printer) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Block:
		p.block(s)
	case *ast.LabelSt:
		p.write(ast.NameOf(s.Label), ":")
		if !is[*ast.DummySt](s.Stmt) {
			p.after(" ", s.Stmt)
		}
	case *ast.AssignSt:
		for _, left := range s.Left {
			p.node(left)
			p.write(" := ")
		}
		p.node(s.Value)
	case *ast.CallSt:
		p.node(s.Name)
		list(p, "(", s.Args, ")")
	case *ast.GotoSt:
		p.after("goto ", s.Target)
	case *ast.IfSt:
		p.ifStatement(s)
	case *ast.ForSt:
		p.after("for ", s.Var)
		list(p, " := ", s.List, " do")
		p.body(s.Body)
	}
}

func (p *printer) block(s *ast.Block) {
	p.write("begin")
	p.indent++
	for _, d := range s.Decls {
		p.newLine()
		p.node(d)
		p.write(";")
	}
	for i, inner := range s.Stmts {
		isLast := i == len(s.Stmts)-1
		if !isLast || !is[*ast.DummySt](inner) {
			p.newLine()
		}
		if p.node(inner); !isLast {
			p.write(";")
		}
	}
	p.indent--
	p.newLine()
	p.write("end")
}

func (p *printer) ifStatement(s *ast.IfSt) {
	p.after("if ", s.Cond)
	p.write(" then")
	if then := unlabelled(s.Then); is[*ast.IfSt](then) || is[*ast.ForSt](then) && s.Else != nil {
		p.body(asBlock(s.Then)) // the grammar allows neither here
	} else {
		p.body(s.Then)
	}
	if s.Else == nil {
		return
	}
	p.newLine()
	if p.write("else"); is[*ast.IfSt](s.Else) {
		p.after(" ", s.Else)
	} else {
		p.body(s.Else)
	}
}

func (p *printer) forElement(e ast.ForElement) {
	switch e := e.(type) {
	case *ast.ForOnce:
		p.node(e.Value)
	case *ast.ForStep:
		p.node(e.Start)
		p.after(" step ", e.Step)
		p.after(" until ", e.Limit)
	case *ast.ForWhile:
		p.node(e.Value)
		p.after(" while ", e.Cond)
	}
}

func unlabelled(s ast.Stmt) ast.Stmt {
	for {
		labelled, ok := s.(*ast.LabelSt)
		if !ok {
			return s
		}
		s = labelled.Stmt
	}
}

func is[T tree.Node](n tree.Node) bool {
	_, ok := n.(T)
	return ok
}
