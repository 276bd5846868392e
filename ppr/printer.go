package ppr

import (
	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// A printer spells trees as PCAT. It writes something readable even for a tree that no source could give.
type printer struct {
	wrap.Printer
	edition ast.Edition
}

// node writes any node. A statement or declaration goes on the current line, with no keyword of its group.
func (p *printer) node(n ast.Node) {
	switch n := n.(type) {
	case ast.Expr:
		p.expression(n)
	case ast.Lvalue:
		p.lvalue(n)
	case ast.Stmt:
		p.statement(n)
	case ast.Type:
		p.typ(n)
	case *ast.RecordInit:
		p.recordInit(n)
	case *ast.ArrayInit:
		p.arrayInit(n)
	default:
		p.declaration(n)
	}
}
