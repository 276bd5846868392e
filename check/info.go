package check

import (
	"iter"

	"pcat/sexpr/ast"
)

// Info is what the checker found in a legal program, for a later phase to ask.
// It describes the tree as it was checked, so a tree that is changed must be checked again.
type Info struct {
	edition  ast.Edition
	scopes   []*scope
	meanings map[*ast.Notes]meaning
}

// A meaning is what lies behind an annotation. Nodes that mean the same share one, so there are few.
type meaning struct {
	symbol *symbol
	typ    *typ
}

// Edition returns the edition whose rules the program keeps.
func (info *Info) Edition() ast.Edition { return info.edition }

// Scopes yields the main program's scope and then each procedure's, in source order.
func (info *Info) Scopes() iter.Seq[Scope] {
	return func(yield func(Scope) bool) {
		for _, s := range info.scopes {
			if !yield(Scope{s}) {
				return
			}
		}
	}
}

// TypeOf returns the type of an expression or l-value, before any coercion.
func (info *Info) TypeOf(n ast.Node) Type {
	if value, ok := n.(*ast.LvalExp); ok {
		n = value.Lvalue
	}
	return Type{info.meanings[ast.NotesOf(n)].typ}
}

// IsCoerced reports whether e is an INTEGER that is used as a REAL.
func (info *Info) IsCoerced(e ast.Expr) bool {
	notes := ast.NotesOf(e)
	return notes != nil && notes.Coerce
}

// SymbolOf returns what the name in a Var, ForSt, CallSt or CallExp stands for.
func (info *Info) SymbolOf(n ast.Node) Symbol { return Symbol{info.meanings[ast.NotesOf(n)].symbol} }

// A Scope is the names of the main program or of one procedure. Like a [Symbol]
// and a [Type], it is a handle that can be compared, and used as the key of a map.
type Scope struct{ scope *scope }

// Procedure returns the procedure whose scope this is. For the main program there is none.
func (s Scope) Procedure() (_ Symbol, ok bool) { return Symbol{s.scope.owner}, s.scope.owner != nil }

// Depth returns 1 for the main program, and one more for each procedure that nests inside it.
func (s Scope) Depth() int { return int(s.scope.depth) }

// Body returns the scope's declarations and statements.
func (s Scope) Body() *ast.BodyDef { return s.scope.body }

// Variables returns how many parameters and variables the scope has.
func (s Scope) Variables() int { return int(s.scope.variables) }

// Symbols yields the names that the scope declares, in source order.
func (s Scope) Symbols() iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		for _, sym := range s.scope.symbols {
			if !yield(Symbol{sym}) {
				return
			}
		}
	}
}

// A Symbol is one meaning of a name.
type Symbol struct{ symbol *symbol }

// Name returns the name.
func (s Symbol) Name() string { return s.symbol.name }

// Declaration returns a *VarDec, *Param, *TypeDec or *ProcDec; or nil for TRUE, FALSE and NIL.
func (s Symbol) Declaration() ast.Node { return s.symbol.decl }

// Depth returns that of the scope that declares the name.
func (s Symbol) Depth() int { return int(s.symbol.depth) }

// Index returns how many parameters and variables come before this one in its scope.
func (s Symbol) Index() int { return int(s.symbol.index) }

// Type returns the type of a value, the type that a type's name stands for, or a function's result.
// For a procedure with no result it is the zero Type.
func (s Symbol) Type() Type { return Type{s.symbol.typ} }

// IsSetByInner reports whether a procedure inside the variable's scope changes it, so that a call might.
func (s Symbol) IsSetByInner() bool { return s.symbol.isSetByInner }

// A Type is a built-in type, the type of NIL, or a declared array or record type.
type Type struct{ typ *typ }

// Name returns the type's name, with a depth of 0 if it is built in.
func (t Type) Name() ast.TypeName { return t.typ.TypeName }

// Elem returns the type of an array's elements. Any other type has none.
func (t Type) Elem() (_ Type, ok bool) { return Type{t.typ.elem}, t.typ.elem != nil }

// Components returns how many components a record has. Any other type has none.
func (t Type) Components() int { return len(t.typ.components) }

// Component returns the name and type of the component at a position.
func (t Type) Component(position int) (string, Type) {
	comp := t.typ.components[position]
	return comp.Name, Type{comp.typ}
}

// Position returns how many of a record's components come before the named one.
func (t Type) Position(component string) int { return t.typ.positions[component] }
