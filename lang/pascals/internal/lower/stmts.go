package lower

import (
	"strconv"

	"pcat/internal/codes"
	"pcat/internal/irbuild"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/ir"
)

// stmt leaves out what follows a break, as nothing leads there.
func (l *lowerer) stmt(s ast.Stmt) {
	if !l.IsReachable() {
		return
	}
	switch s := s.(type) {
	case *ast.SeqSt:
		for _, inner := range s.List {
			l.stmt(inner)
		}
	case *ast.AssignSt:
		l.assignment(s)
	case *ast.CallSt:
		l.callStatement(s)
	case *ast.IfSt:
		l.ifStatement(s)
	case *ast.CaseSt:
		l.caseStatement(s)
	case *ast.WhileSt:
		l.whileLoop(s)
	case *ast.RepeatSt:
		l.repeatLoop(s)
	case *ast.ForSt:
		l.forLoop(s)
	}
}

func (l *lowerer) assignment(s *ast.AssignSt) {
	target := l.place(s.Target, l.effectOf(s.Value))
	if l.info.TypeOf(s.Target).IsWhole() {
		l.Emit(s.Span, ir.OpAssign, target, l.whole(s.Value, noEffect))
	} else {
		l.put(s.Target.Pos(), target, l.evaluate(asValue(target), s.Value, noEffect))
	}
}

func (l *lowerer) ifStatement(s *ast.IfSt) {
	otherwise := func() { l.stmt(s.Else) }
	if sequence, ok := s.Else.(*ast.SeqSt); ok && len(sequence.List) == 0 {
		otherwise = nil
	}
	l.either(s.Span, "if", func(yes, no *irbuild.Label) { l.branch(s.Cond, s.Span, yes, no) }, func() { l.stmt(s.Then) }, otherwise)
}

func (l *lowerer) caseStatement(s *ast.CaseSt) {
	name, selector := l.NewConstruct("case"), l.value(s.Selector, noEffect)
	none, end := name.Label("none"), name.Label("end")
	table := []ir.Operand{l.ordinal(s.Span, selector), none.Use()}
	arms := make([]*irbuild.Label, len(s.Arms))
	for i, arm := range s.Arms {
		arms[i] = name.Label("arm" + strconv.Itoa(i+1))
		for _, label := range arm.Labels {
			table = append(table, ir.IntConst(l.info.ValueOf(label).Ordinal), arms[i].Use())
		}
	}
	l.Leave(s.Span, ir.OpSwitch, table...)

	l.Start(none)
	message := []ir.Operand{ir.Code(codes.NoCaseLabel), ir.Text("this case has no label for "), selector}
	if l.info.TypeOf(s.Selector) == check.Char { // it may be one that cannot be shown
		message = []ir.Operand{message[0], ir.Text("this case has no label for the char with code "), table[0]}
	}
	l.Leave(s.Span, ir.OpFail, message...)

	for i, arm := range s.Arms {
		l.Start(arms[i])
		l.stmt(arm.Body)
		l.Jump(arm.Span, end)
	}
	l.Start(end)
}
