package lower

import (
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

func (l *lowerer) stmt(s ast.Stmt) {
	if !l.isReachable() {
		return
	}
	switch s := s.(type) {
	case *ast.SeqSt:
		l.expect(len(s.List))
		for _, inner := range s.List {
			l.stmt(inner)
		}
	case *ast.AssignSt:
		l.assignSt(s)
	case *ast.CallSt:
		l.emit(s.Span, ir.OpCall, l.values(s.Args, l.procs[l.info.SymbolOf(s)])...)
	case *ast.ReadSt:
		l.readSt(s)
	case *ast.WriteSt:
		l.emit(s.Span, ir.OpWriteLn, l.values(s.Args)...) // all are evaluated before any is written
	case *ast.IfSt:
		l.ifSt(s)
	case *ast.WhileSt:
		l.whileSt(s)
	case *ast.LoopSt:
		l.loopSt(s)
	case *ast.ForSt:
		l.forSt(s)
	case *ast.ExitSt:
		l.jump(s.Span, l.exit)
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
	l.emit(s.Target.Pos(), ir.OpStore, target, l.value(s.Value, noEffect))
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
			l.emit(blamed, ir.OpRead, variable)
		} else {
			number := l.newTemp(ir.TypeOf(places[i]))
			l.emit(blamed, ir.OpRead, number)
			l.emit(blamed, ir.OpStore, places[i], number)
		}
	}
}

func (l *lowerer) ifSt(s *ast.IfSt) {
	name := l.newConstruct("if")
	then, end := name.label("then"), name.label("end")
	otherwise := end
	if !isEmpty(s.Else) {
		otherwise = name.label("else")
	}
	l.branch(s.Cond, s.Cond.Pos(), then, otherwise)
	l.start(then)
	l.stmt(s.Then)
	if otherwise != end {
		l.jump(l.lastSpan, end)
		l.start(otherwise)
		l.stmt(s.Else)
	}
	l.start(end)
}

func isEmpty(s ast.Stmt) bool {
	seq, ok := s.(*ast.SeqSt)
	return ok && len(seq.List) == 0
}

func (l *lowerer) retSt(s *ast.RetSt) {
	if s.Value == nil {
		l.leave(s.Span, ir.OpReturn)
	} else {
		l.leave(s.Span, ir.OpReturn, l.value(s.Value, noEffect))
	}
}
