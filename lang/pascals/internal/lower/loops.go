package lower

import (
	"pcat/internal/irbuild"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/ir"
)

// Each loop has its test below its body, so a pass takes one jump.

func (l *lowerer) loopBody(start *irbuild.Label, body ast.Stmt, end *irbuild.Label) {
	outer := l.exit
	l.exit = end
	l.Start(start)
	l.stmt(body)
	l.exit = outer
}

func (l *lowerer) whileLoop(s *ast.WhileSt) {
	name := l.NewConstruct("while")
	body, test, end := name.Label("body"), name.Label("test"), name.Label("end")
	l.Jump(s.Span, test)
	body.Use() // by the test, which is still to come
	l.loopBody(body, s.Body, end)
	l.Start(test)
	l.branch(s.Cond, s.Span, body, end)
	l.Start(end)
}

func (l *lowerer) repeatLoop(s *ast.RepeatSt) {
	name := l.NewConstruct("repeat")
	body, end := name.Label("body"), name.Label("end")
	if l.loopBody(body, s.Body, end); l.IsReachable() {
		l.branch(s.Cond, s.Cond.Pos(), end, body)
	}
	l.Start(end)
}

// forLoop tests the variable before it steps it. So that never passes the limit, even if it is the largest integer.
//
//	       if from <= limit goto start else end
//	start: v := from; goto body
//	next:  v := v + 1
//	body:  ...
//	       if v < limit goto next else end
//	end:
func (l *lowerer) forLoop(s *ast.ForSt) {
	isWithin, isShort, step := ir.OpLe, ir.OpLt, ir.OpAdd
	if s.Direction == ast.Downto {
		isWithin, isShort, step = ir.OpGe, ir.OpGt, ir.OpSub
	}
	from := l.value(s.From, l.effectOf(s.Limit))
	limit, counter := l.value(s.Limit, mayAssign), l.variable(l.info.SymbolOf(s))
	name := l.NewConstruct("for")
	start, next, body, end := name.Label("start"), name.Label("next"), name.Label("body"), name.Label("end")
	l.Leave(s.Span, ir.OpBranch, l.compare(nil, s.Span, isWithin, from, limit), start.Use(), end.Use())

	l.Start(start)
	l.put(s.Span, counter, from)
	l.Jump(s.Span, body)

	next.Use() // by the test, which is still to come
	l.Start(next)
	l.put(s.Span, counter, l.neighbour(asValue(counter), s.Span, step, l.fetch(s.Span, counter)))

	if l.loopBody(body, s.Body, end); l.IsReachable() {
		l.Leave(s.Span, ir.OpBranch, l.compare(nil, s.Span, isShort, l.fetch(s.Span, counter), limit), next.Use(), end.Use())
	}
	l.Start(end)
}
