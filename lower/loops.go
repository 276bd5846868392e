package lower

import (
	"pcat/diag"
	"pcat/internal/irbuild"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

// A step of PCAT is a pass through a loop's body, and a step of the IR is a jump backward.
// The two agree because every loop has its test below its body, and starts with a jump to the test:
//
//	      goto test
//	body: ...
//	test: if ... goto body else end
//	end:

type loop struct{ body, test, end *irbuild.Label }

// openLoop lowers a loop as far as the end of its body.
func (l *lowerer) openLoop(keyword string, span diag.Span, body ast.Stmt) loop {
	name := l.NewConstruct(keyword)
	parts := loop{name.Label("body"), name.Label("test"), name.Label("end")}
	l.Jump(span, parts.test)
	parts.body.Use() // by the test, which is still to come
	l.Start(parts.body)

	outer := l.exit
	l.exit = parts.end
	l.stmt(body)
	l.exit = outer
	return parts
}

func (l *lowerer) whileSt(s *ast.WhileSt) {
	parts := l.openLoop("while", s.Span, s.Body)
	l.Start(parts.test)
	l.branch(s.Cond, s.Span, parts.body, parts.end)
	l.Start(parts.end)
}

func (l *lowerer) loopSt(s *ast.LoopSt) {
	parts := l.openLoop("loop", s.Span, s.Body)
	l.Start(parts.test)
	l.Jump(s.Span, parts.body)
	l.Start(parts.end)
}

// forSt evaluates its three expressions once, and only then sets the variable. The body may change that.
func (l *lowerer) forSt(s *ast.ForSt) {
	from, limit, step := l.value(s.From, effectOf(s.To, s.By)), l.value(s.To, mayAssign), l.value(s.By, mayAssign)
	counter := l.variable(l.info.SymbolOf(s))
	own, isOwn := counter.(*ir.Var)
	if isOwn {
		l.Emit(s.Span, ir.OpCopy, own, from)
	} else {
		l.Emit(s.Span, ir.OpStore, counter, from)
	}

	parts := l.openLoop("for", s.Span, s.Body)
	switch {
	case !l.IsReachable():
	case isOwn:
		l.Emit(s.Span, ir.OpAdd, own, own, step)
	default:
		current, next := l.fetch(s.Span, counter), l.NewTemp(ir.Int)
		l.Emit(s.Span, ir.OpAdd, next, current, step)
		l.Emit(s.Span, ir.OpStore, counter, next)
	}

	l.Start(parts.test)
	current, goesOn := l.fetch(s.Span, counter), l.NewTemp(ir.Bool)
	l.Emit(s.Span, ir.OpLe, goesOn, current, limit)
	l.Leave(s.Span, ir.OpBranch, goesOn, parts.body.Use(), parts.end.Use())
	l.Start(parts.end)
}
