package check

import (
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

// Info is what the checker found, so that no later phase resolves a name again.
type Info struct {
	Dialect string
	Scopes  []*Scope // the program's and each routine's, in source order

	// Nodes share their annotations, so an annotation is also the key to what it means.
	meanings map[*tree.Notes]meaning
	notes    map[meaning]*tree.Notes
}

// A meaning is what is known of a node.
type meaning struct {
	symbol    *Symbol // that it names, if it is a name
	typ       *Type
	isCoerced bool
}

func newInfo(dialect string) *Info {
	return &Info{Dialect: dialect, meanings: map[*tree.Notes]meaning{}, notes: map[meaning]*tree.Notes{}}
}

// SymbolOf returns what a Var, CallSt, CallExp or ForSt names. An LvalExp names what its Var does.
func (info *Info) SymbolOf(n tree.Node) *Symbol { return info.meaningOf(n).symbol }

// TypeOf returns the type of an expression or l-value, before any coercion.
func (info *Info) TypeOf(n tree.Node) *Type { return info.meaningOf(n).typ }

// IsCoerced reports whether an integer expression is used as a real.
func (info *Info) IsCoerced(n tree.Node) bool { return info.meanings[tree.NotesOf(n)].isCoerced }

func (info *Info) meaningOf(n tree.Node) meaning {
	if value, ok := n.(*ast.LvalExp); ok {
		n = value.Lvalue
	}
	return info.meanings[tree.NotesOf(n)]
}

// annotate gives n a meaning, and returns the type in it.
func (info *Info) annotate(n tree.Node, m meaning) *Type {
	notes := info.notes[m]
	if notes == nil {
		notes = &tree.Notes{Coerce: m.isCoerced}
		if m.symbol != nil {
			notes.HasScope, notes.Scope = true, m.symbol.Depth
		}
		if m.typ != nil {
			notes.Type = m.typ.Name
		}
		info.notes[m], info.meanings[notes] = notes, m
	}
	tree.SetNotes(n, notes)
	return m.typ
}

func (info *Info) coerce(e ast.Expr) {
	m := info.meanings[tree.NotesOf(e)]
	m.isCoerced = true
	info.annotate(e, m)
}
