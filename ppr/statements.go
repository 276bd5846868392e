package ppr

import (
	"slices"

	"pcat/internal/abridge"
	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// block writes the statements of s one step further in.
func (p *printer) block(s ast.Stmt) {
	p.Indent += wrap.IndentStep
	p.onOwnLines(s)
	p.Indent -= wrap.IndentStep
}

func (p *printer) onOwnLines(s ast.Stmt) {
	if _, sequence := s.(*ast.SeqSt); !sequence {
		p.Line(p.Indent)
	}
	p.statement(s)
}

func (p *printer) statement(s ast.Stmt) {
	if sequence, ok := s.(*ast.SeqSt); ok {
		p.Each(len(sequence.List), func(i int) { p.onOwnLines(sequence.List[i]) })
	} else if p.Enter() {
		p.withoutSemicolon(s)
		p.Text(";")
		p.Leave()
	}
}

func (p *printer) withoutSemicolon(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.AssignSt:
		p.lvalue(s.Target)
		p.assigned(s.Value)
	case *ast.CallSt:
		p.call(s.Name, s.Args)
	case *ast.ReadSt:
		p.Text("READ(")
		p.List(wrap.Fill, ", ", len(s.Targets), func(i int) { p.lvalue(s.Targets[i]) })
		p.Text(")")
	case *ast.WriteSt:
		p.call("WRITE", s.Args)
	case *ast.IfSt:
		p.conditional(s)
	case *ast.WhileSt:
		p.Text("WHILE ")
		p.expression(s.Cond)
		p.loopBody(" DO", s.Body)
	case *ast.LoopSt:
		p.loopBody("LOOP", s.Body)
	case *ast.ForSt:
		p.forHeading(s)
		p.loopBody(" DO", s.Body)
	case *ast.ExitSt:
		p.Text("EXIT")
	case *ast.RetSt:
		p.Text("RETURN")
		if s.Value != nil {
			p.Text(" ")
			p.expression(s.Value)
		}
	}
}

// conditional writes ELSIF only for an IfSt directly in the else position, as only that parses back the same.
func (p *printer) conditional(s *ast.IfSt) {
	p.Text("IF ")
	for arms := 1; ; arms++ {
		p.expression(s.Cond)
		p.Text(" THEN")
		p.block(s.Then)
		next, ok := s.Else.(*ast.IfSt)
		if !ok {
			break
		}
		p.Start("ELSIF ")
		if s = next; arms == p.Items {
			p.Text(abridge.Ellipsis)
			p.Start("END")
			return
		}
	}
	if hasStatement(s.Else) {
		p.Start("ELSE")
		p.block(s.Else)
	}
	p.Start("END")
}

func hasStatement(s ast.Stmt) bool {
	sequence, ok := s.(*ast.SeqSt)
	return !ok || slices.ContainsFunc(sequence.List, hasStatement)
}

func (p *printer) forHeading(s *ast.ForSt) {
	p.Text("FOR ")
	p.Text(s.Name)
	p.Text(" := ")
	p.expression(s.From)
	p.clause("TO ", s.To)
	if !isOne(s.By) {
		p.clause("BY ", s.By)
	}
}

func (p *printer) clause(keyword string, e ast.Expr) {
	p.Text(" ")
	p.Break()
	p.Text(keyword)
	p.expression(e)
}

func (p *printer) loopBody(keyword string, body ast.Stmt) {
	p.Text(keyword)
	p.block(body)
	p.Start("END")
}
