package lower

import (
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/sexpr/tree"
)

// An effect is the most that some code may do besides giving a value. Each includes those before it.
//
// Evaluation has a fixed order, so whatever yields a value or a place is told what may happen before that
// is used. In x + f, it copies x if f may change x. In a[i] := f, it checks the index before f can write.
type effect uint8

const (
	noEffect  effect = iota
	mayFail          // it may end the run
	mayCall          // it may read, write, and change any variable that is shared
	mayAssign        // it may change any variable
)

func (l *lowerer) effectOfAll(list ...ast.Expr) (worst effect) {
	for _, e := range list {
		worst = max(worst, l.effectOf(e))
	}
	return worst
}

// effectOf remembers its answers, which keeps lowering linear.
func (l *lowerer) effectOf(n tree.Node) effect {
	found, isKnown := l.effects[n]
	if isKnown {
		return found
	}
	switch n := n.(type) {
	case *ast.LvalExp:
		return l.effectOf(n.Lvalue)
	case *ast.Var:
		return effectOfNaming(l.info.SymbolOf(n))
	case *ast.ArrayDeref:
		found = max(mayFail, l.effectOf(n.Array), l.effectOf(n.Index))
	case *ast.RecordDeref:
		found = l.effectOf(n.Record)
	case *ast.ParenExp:
		found = l.effectOf(n.Inner)
	case *ast.UnOpExp:
		found = l.effectOf(n.Operand)
	case *ast.CallExp:
		found = max(effectOfNaming(l.info.SymbolOf(n)), l.effectOfAll(n.Args...))
	case *ast.BinOpExp:
		if found = l.effectOfAll(n.Left, n.Right); l.mayDivideByZero(n) {
			found = max(found, mayFail)
		}
	default:
		return noEffect
	}
	l.effects[n] = found
	return found
}

// effectOfNaming takes nil for the input in eof(input).
func effectOfNaming(s *check.Symbol) effect {
	if s == nil || s.Kind != check.Function {
		return noEffect
	}
	switch s.Standard {
	case check.NotStandard:
		return mayCall
	case check.Chr, check.Succ, check.Pred, check.Round, check.Trunc, check.Ln, check.Sqrt:
		return mayFail
	}
	return noEffect
}

func (l *lowerer) mayDivideByZero(e *ast.BinOpExp) bool {
	if e.Op != tree.Div && e.Op != tree.Mod && e.Op != tree.Slash {
		return false
	}
	divisor := l.info.ValueOf(e.Right)
	return divisor.Ordinal == 0 && divisor.Real == 0
}
