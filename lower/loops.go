package lower

import (
	"pcat/diag"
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

type loop struct{ body, test, end *label }

// openLoop lowers a loop as far as the end of its body.
func (l *lowerer) openLoop(keyword string, span diag.Span, body ast.Stmt) loop {
	name := l.newConstruct(keyword)
	parts := loop{name.label("body"), name.label("test"), name.label("end")}
	l.jump(span, parts.test)
	parts.body.use() // by the test, which is still to come
	l.start(parts.body)

	outer := l.exit
	l.exit = parts.end
	l.stmt(body)
	l.exit = outer
	return parts
}

func (l *lowerer) whileSt(s *ast.WhileSt) {
	parts := l.openLoop("while", s.Span, s.Body)
	l.start(parts.test)
	l.branch(s.Cond, s.Span, parts.body, parts.end)
	l.start(parts.end)
}

func (l *lowerer) loopSt(s *ast.LoopSt) {
	parts := l.openLoop("loop", s.Span, s.Body)
	l.start(parts.test)
	l.jump(s.Span, parts.body)
	l.start(parts.end)
}

// forSt evaluates its three expressions once, and only then sets the variable. The body may change that.
func (l *lowerer) forSt(s *ast.ForSt) {
	from, limit, step := l.value(s.From, effectOf(s.To, s.By)), l.value(s.To, mayAssign), l.value(s.By, mayAssign)
	counter := l.variable(l.info.SymbolOf(s))
	own, isOwn := counter.(*ir.Var)
	if isOwn {
		l.emit(s.Span, ir.OpCopy, own, from)
	} else {
		l.emit(s.Span, ir.OpStore, counter, from)
	}

	parts := l.openLoop("for", s.Span, s.Body)
	switch {
	case !l.isReachable():
	case isOwn:
		l.emit(s.Span, ir.OpAdd, own, own, step)
	default:
		current, next := l.fetch(s.Span, counter), l.newTemp(ir.Int)
		l.emit(s.Span, ir.OpAdd, next, current, step)
		l.emit(s.Span, ir.OpStore, counter, next)
	}

	l.start(parts.test)
	current, goesOn := l.fetch(s.Span, counter), l.newTemp(ir.Bool)
	l.emit(s.Span, ir.OpLe, goesOn, current, limit)
	l.leave(s.Span, ir.OpBranch, goesOn, parts.body.use(), parts.end.use())
	l.start(parts.end)
}
