package ppr

import (
	"slices"
	"strconv"
	"strings"

	"pcat/internal/wrap"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/tree"
)

// A precedence says how tightly an operator binds. A sign binds as an adding operator does.
type precedence uint8

const (
	relation precedence = iota
	sum
	product
	negation
	primary
)

func precedenceOf(e ast.Expr) precedence {
	var op tree.Op
	switch e := e.(type) {
	case *ast.BinOpExp:
		op = e.Op
	case *ast.UnOpExp:
		op = e.Op
	case *ast.IntConst:
		if e.Value >= 0 {
			return primary
		}
		op = tree.UMinus
	default:
		return primary
	}
	switch op {
	case tree.Not:
		return negation
	case tree.Times, tree.Slash, tree.Div, tree.Mod, tree.And:
		return product
	case tree.Plus, tree.Minus, tree.Or, tree.UPlus, tree.UMinus:
		return sum
	}
	return relation
}

func (p *printer) expression(e ast.Expr) {
	switch e := e.(type) {
	case *ast.LvalExp:
		p.lvalue(e.Lvalue)
	case *ast.IntConst:
		p.Text(strconv.Itoa(int(e.Value)))
	case *ast.RealConst:
		p.Text(e.Text)
	case *ast.CharConst:
		p.char(e.Code)
	case *ast.StringConst:
		p.Text(token.Quote(e.Characters()))
	default:
		if p.Enter() {
			p.composite(e)
			p.Leave()
		}
	}
}

func (p *printer) char(code int32) {
	if code < 0 || code > 255 || code == '\n' || code == '\r' { // no literal is that
		p.Text("chr(" + strconv.Itoa(int(code)) + ")")
	} else {
		p.Text(token.Quote(string([]byte{byte(code)})))
	}
}

func (p *printer) composite(e ast.Expr) {
	switch e := e.(type) {
	case *ast.BinOpExp:
		p.Open(wrap.Fill)
		p.chain(e)
		p.Close()
	case *ast.UnOpExp:
		if e.Op == tree.Not {
			p.Text("not ")
			p.operand(e.Operand, negation)
		} else {
			p.Text(e.Op.Symbol())
			p.operand(e.Operand, product)
		}
	case *ast.ParenExp:
		p.head("(", e.Inner, ")")
	case *ast.CallExp:
		if p.Text(e.Name); len(e.Args) > 0 || p.isBUPT {
			p.arguments(e.Args)
		}
	case *ast.FormatExp:
		p.head("", e.Value, ":")
		if p.expression(e.Width); e.Digits != nil {
			p.head(":", e.Digits, "")
		}
	}
}

// chain writes a run of left-associative operators of one precedence as the parts of one group.
func (p *printer) chain(e *ast.BinOpExp) {
	level := precedenceOf(e)
	if left, ok := e.Left.(*ast.BinOpExp); ok && !p.IsExcerpt() && level != relation && precedenceOf(left) == level {
		p.chain(left)
	} else {
		p.operand(e.Left, max(level, sum))
	}
	p.Text(" ")
	p.Break()
	p.Text(strings.ToLower(e.Op.Symbol()) + " ")
	p.operand(e.Right, level+1)
}

// operand writes e where nothing looser than the given precedence may stand bare.
func (p *printer) operand(e ast.Expr, loosest precedence) {
	if p.IsExcerpt() {
		loosest = primary
	}
	if precedenceOf(e) < loosest {
		p.head("(", e, ")")
	} else {
		p.expression(e)
	}
}

func (p *printer) arguments(args []ast.Expr) {
	p.Text("(")
	list(p, args)
	p.Text(")")
}

func (p *printer) lvalue(l ast.Lvalue) {
	if variable, ok := l.(*ast.Var); ok {
		p.Text(variable.Name)
		return
	}
	if !p.Enter() {
		return
	}
	defer p.Leave()
	if field, ok := l.(*ast.RecordDeref); ok {
		p.lvalue(field.Record)
		p.Text("." + field.Name)
		return
	}
	var indexes []ast.Expr // a[i][j] is written a[i, j]
	for element, ok := l.(*ast.ArrayDeref); ok; element, ok = l.(*ast.ArrayDeref) {
		indexes, l = append(indexes, element.Index), element.Array
	}
	slices.Reverse(indexes)
	p.lvalue(l)
	p.Text("[")
	list(p, indexes)
	p.Text("]")
}
