package ppr

import (
	"strings"

	"pcat/lang/pascals/internal/ast"
)

func (p *printer) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.AssignSt:
		p.lvalue(s.Target)
		p.Text(" := ")
		p.LastResort()
		p.expression(s.Value)
	case *ast.CallSt:
		if p.Text(s.Name); len(s.Args) > 0 {
			p.arguments(s.Args)
		}
	default:
		if p.Enter() {
			p.structured(s)
			p.Leave()
		}
	}
}

func (p *printer) structured(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.SeqSt:
		p.compound(s.List)
	case *ast.IfSt:
		p.ifStatement(s)
	case *ast.CaseSt:
		p.head("case ", s.Selector, " of")
		lines(p, s.Arms)
		p.Start("end")
	case *ast.WhileSt:
		p.head("while ", s.Cond, " do")
		p.body(s.Body, false)
	case *ast.RepeatSt:
		p.Text("repeat")
		lines(p, statementsOf(s.Body))
		p.Start("until ")
		p.expression(s.Cond)
	case *ast.ForSt:
		p.head("for "+s.Name+" := ", s.From, " "+strings.ToLower(s.Direction))
		p.head(" ", s.Limit, " do")
		p.body(s.Body, false)
	}
}

func (p *printer) head(before string, e ast.Expr, after string) {
	p.Text(before)
	p.expression(e)
	p.Text(after)
}

func statementsOf(s ast.Stmt) []ast.Stmt {
	if sequence, ok := s.(*ast.SeqSt); ok {
		return sequence.List
	}
	return []ast.Stmt{s}
}

func (p *printer) compound(statements []ast.Stmt) {
	p.Text("begin")
	lines(p, statements)
	p.Start("end")
}

// body writes the statements inside another, from the next line on.
func (p *printer) body(s ast.Stmt, mustBracket bool) {
	if statements := statementsOf(s); mustBracket || !standsAlone(statements) {
		p.Line(p.Indent)
		p.compound(statements)
	} else {
		lines(p, statements)
	}
}

// standsAlone reports whether a body needs no "begin" and "end".
func standsAlone(statements []ast.Stmt) bool {
	return len(statements) == 1 && !is[*ast.SeqSt](statements[0])
}

func (p *printer) ifStatement(s *ast.IfSt) {
	otherwise := statementsOf(s.Else)
	p.head("if ", s.Cond, " then")
	p.body(s.Then, len(otherwise) > 0 && wouldTakeElse(s.Then))
	switch {
	case len(otherwise) == 0:
	case is[*ast.IfSt](s.Else):
		p.Start("else ")
		p.statement(s.Else)
	default:
		p.Start("else")
		p.body(s.Else, is[*ast.IfSt](otherwise[0]))
	}
}

// wouldTakeElse reports whether a body ends with an if that has no else, and so would take one that follows.
func wouldTakeElse(body ast.Stmt) bool {
	statements := statementsOf(body)
	if !standsAlone(statements) {
		return false
	}
	switch s := statements[0].(type) {
	case *ast.IfSt:
		return len(statementsOf(s.Else)) == 0 || wouldTakeElse(s.Else)
	case *ast.WhileSt:
		return wouldTakeElse(s.Body)
	case *ast.ForSt:
		return wouldTakeElse(s.Body)
	}
	return false
}

func (p *printer) arm(arm *ast.Arm) {
	list(p, arm.Labels)
	p.Text(":")
	switch statements := statementsOf(arm.Body); {
	case len(statements) == 0:
	case len(statements) == 1 && !ast.Grammar.HoldsLines(statements[0]) && standsAlone(statements):
		p.Text(" ")
		p.statement(statements[0])
	default:
		p.body(arm.Body, false)
	}
}

func is[T ast.Stmt](s ast.Stmt) bool {
	_, ok := s.(T)
	return ok
}
