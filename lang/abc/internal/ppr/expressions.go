package ppr

import "pcat/lang/abc/internal/ast"

func (p *printer) expression(e ast.Expr) {
	switch e := e.(type) {
	case *ast.Ident, *ast.IntConst:
		p.write(ast.NameOf(e))
	case *ast.RealConst:
		p.write(e.Spelling)
	case *ast.BoolConst:
		p.write(lower(e.Value))
	case *ast.StringConst:
		p.write(`"`, e.Text, `"`)
	case *ast.Element:
		p.node(e.Name)
		list(p, "[", e.Subscripts, "]")
	case *ast.CallExp:
		p.node(e.Name)
		list(p, "(", e.Args, ")")
	case *ast.BinOpExp:
		if e.Op.Level() == ast.RelationLevel {
			p.operand(e.Left, ast.SumLevel)
		} else {
			p.operand(e.Left, e.Op.Level())
		}
		p.write(" ", e.Op.Symbol(), " ")
		p.operand(e.Right, e.Op.Level()+1)
	case *ast.UnOpExp:
		if p.write(e.Op.Symbol()); e.Op == ast.Not {
			p.write(" ")
		}
		p.operand(e.Operand, e.Op.Level()+1)
	case *ast.IfExp:
		p.after("if ", e.Cond)
		p.write(" then ")
		p.operand(e.Then, ast.EquivLevel)
		p.after(" else ", e.Else)
	case *ast.SelectExp:
		p.write(lower(e.Field), " of ")
		p.operand(e.Of, ast.PrimaryLevel)
	case *ast.ElExp:
		p.after("el ", e.Index)
		p.write(" of ")
		p.operand(e.Of, ast.PrimaryLevel)
	case *ast.TestExp:
		p.write(lower(e.Category), " ")
		p.operand(e.Of, ast.PrimaryLevel)
	case *ast.PairExp:
		list(p, lower(e.Category)+"(", []ast.Expr{e.Type, e.Left, e.Right}, ")")
	case *ast.RowExp:
		list(p, lower(e.Category)+"(", []ast.Expr{e.Type, e.Counter, e.Length, e.Item}, ")")
	}
}

// operand writes e, in parentheses unless it binds at least as tightly as the level.
func (p *printer) operand(e ast.Expr, level ast.Level) {
	if own := levelOf(e); own < level || p.isExcerpt && own != ast.PrimaryLevel {
		p.after("(", e)
		p.write(")")
	} else {
		p.node(e)
	}
}

func levelOf(e ast.Expr) ast.Level {
	switch e := e.(type) {
	case *ast.IfExp:
		return ast.IfLevel
	case *ast.BinOpExp:
		return e.Op.Level()
	case *ast.UnOpExp:
		return e.Op.Level()
	}
	return ast.PrimaryLevel
}
