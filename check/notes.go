package check

import "pcat/sexpr/ast"

// A notary makes the annotations of one check, each distinct one once, and remembers what they mean.
// No two checks share any, so a caller who changes one harms no other tree.
type notary struct {
	meanings map[*ast.Notes]meaning
	ofTypes  map[*typ]*ast.Notes
	coerced  map[*ast.Notes]*ast.Notes // by the annotation without :coerce, which may be nil
}

func newNotary() notary {
	return notary{map[*ast.Notes]meaning{}, map[*typ]*ast.Notes{}, map[*ast.Notes]*ast.Notes{}}
}

func (n notary) note(notes ast.Notes, m meaning) *ast.Notes {
	n.meanings[&notes] = m
	return &notes
}

// typed returns the annotation of an expression of type t.
func (n notary) typed(t *typ) *ast.Notes {
	notes := n.ofTypes[t]
	if notes == nil {
		notes = n.note(ast.Notes{Type: t.TypeName}, meaning{typ: t})
		n.ofTypes[t] = notes
	}
	return notes
}

// use returns the annotation of a node that names s.
func (n notary) use(s *symbol) *ast.Notes {
	if s.notes == nil {
		notes := ast.Notes{HasScope: true, Scope: s.depth, Index: s.index}
		if s.typ != nil {
			notes.Type = s.typ.TypeName
		}
		s.notes = n.note(notes, meaning{s, s.typ})
	}
	return s.notes
}

// counter returns the annotation of a FOR statement whose variable is s.
func (n notary) counter(s *symbol) *ast.Notes {
	return n.note(ast.Notes{HasScope: true, Scope: s.depth, Index: s.index}, meaning{symbol: s})
}

// coerce adds :coerce to e's annotation.
func (n notary) coerce(e ast.Expr) {
	own := ast.NotesOf(e)
	if n.coerced[own] == nil {
		var notes ast.Notes
		if own != nil {
			notes = *own
		}
		notes.Coerce = true
		n.coerced[own] = n.note(notes, n.meanings[own])
	}
	ast.SetNotes(e, n.coerced[own])
}
