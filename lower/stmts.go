package lower

import (
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

func (l *lowerer) stmt(s ast.Stmt) {
	if !l.IsReachable() {
		return
	}
	switch s := s.(type) {
	case *ast.SeqSt:
		l.Expect(len(s.List))
		for _, inner := range s.List {
			l.stmt(inner)
		}
	case *ast.AssignSt:
		l.assignSt(s)
	case *ast.CallSt:
		l.Emit(s.Span, ir.OpCall, l.values(s.Args, l.procs[l.info.SymbolOf(s)])...)
	case *ast.ReadSt:
		l.readSt(s)
	case *ast.WriteSt:
		l.Emit(s.Span, ir.OpWriteLn, l.values(s.Args)...) // all are evaluated before any is written
	case *ast.IfSt:
		l.ifSt(s)
	case *ast.WhileSt:
		l.whileSt(s)
	case *ast.LoopSt:
		l.loopSt(s)
	case *ast.ForSt:
		l.forSt(s)
	case *ast.ExitSt:
		l.Jump(s.Span, l.exit)
	case *ast.RetSt:
		l.retSt(s)
	}
}

// assignSt finds and checks the target before it evaluates the value.
// Store makes the check too, which is soon enough if the value can have no effect.
func (l *lowerer) assignSt(s *ast.AssignSt) {
	later := effectOf(s.Value)
	target := l.place(s.Target, later)
	if variable, isOwn := target.(*ir.Var); isOwn {
		l.setVariable(variable, s.Value)
		return
	}
	if later > noEffect {
		l.check(s.Target, target)
	}
	l.Emit(s.Target.Pos(), ir.OpStore, target, l.value(s.Value, noEffect))
}

// readSt finds every target before it reads into any.
func (l *lowerer) readSt(s *ast.ReadSt) {
	places := make([]ir.Operand, len(s.Targets))
	for i, target := range s.Targets {
		later := mayAssign
		if len(s.Targets) == 1 {
			later = mayFail
		}
		places[i] = l.place(target, later)
		l.check(target, places[i])
	}
	for i, target := range s.Targets {
		blamed := s.Span // bad input is reported at the READ's line, marking the target if that is on it
		if target.Pos().Line == s.Line {
			blamed = target.Pos()
		}
		if variable, isOwn := places[i].(*ir.Var); isOwn {
			l.Emit(blamed, ir.OpRead, variable)
		} else {
			number := l.NewTemp(ir.TypeOf(places[i]))
			l.Emit(blamed, ir.OpRead, number)
			l.Emit(blamed, ir.OpStore, places[i], number)
		}
	}
}

func (l *lowerer) ifSt(s *ast.IfSt) {
	name := l.NewConstruct("if")
	then, end := name.Label("then"), name.Label("end")
	otherwise := end
	if !isEmpty(s.Else) {
		otherwise = name.Label("else")
	}
	l.branch(s.Cond, s.Cond.Pos(), then, otherwise)
	l.Start(then)
	l.stmt(s.Then)
	if otherwise != end {
		l.Jump(l.LastSpan, end)
		l.Start(otherwise)
		l.stmt(s.Else)
	}
	l.Start(end)
}

func isEmpty(s ast.Stmt) bool {
	seq, ok := s.(*ast.SeqSt)
	return ok && len(seq.List) == 0
}

func (l *lowerer) retSt(s *ast.RetSt) {
	if s.Value == nil {
		l.Leave(s.Span, ir.OpReturn)
	} else {
		l.Leave(s.Span, ir.OpReturn, l.value(s.Value, noEffect))
	}
}
