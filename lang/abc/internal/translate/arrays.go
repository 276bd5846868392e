package translate

import (
	"fmt"
	"slices"

	"pcat/diag"
	"pcat/lang/abc/internal/ast"
)

// The bounds of a formula array are needed twice: to declare it, and to name its elements.
// So a block around it keeps them. These are the variables for dimension d of segment s, counted from 0.
func low(s, d int) string { return fmt.Sprintf("low%dc%d", s+1, d+1) }
func up(s, d int) string  { return fmt.Sprintf("up%dc%d", s+1, d+1) }
func index(d int) string  { return fmt.Sprintf("i%d", d+1) }

// assembleWithArrays also moves the value parameters to the outer block, since the bounds may use them.
func (b *block) assembleWithArrays() *ast.Block {
	outer := &block{place: b.place, heading: heading{values: b.values}, isAround: true}
	b.values = nil

	var names []*ast.Ident
	dimensions := slices.Max(each(b.arrays, func(s *ast.Segment) int { return len(s.Bounds) }))
	for d := range dimensions {
		for s := range b.arrays {
			names = append(names, b.name(low(s, d)), b.name(up(s, d)))
		}
		names = append(names, b.name(index(d)))
	}
	outer.others = []ast.Decl{b.declare(names...)}

	for s, segment := range b.arrays {
		for d, bounds := range segment.Bounds {
			at := place(bounds.Span)
			outer.stmts = append(outer.stmts, at.assign(low(s, d), bounds.Lower), at.assign(up(s, d), bounds.Upper))
		}
	}
	outer.stmts = append(outer.stmts, b.inner())
	return outer.assemble()
}

func (b *block) declareArrays() ast.Decl {
	d := &ast.ArrayDec{Span: diag.Span(b.place), Type: ast.Array.Of(ast.Integer)}
	for s, segment := range b.arrays {
		kept := &ast.Segment{Span: segment.Span, Names: segment.Names}
		for i, bounds := range segment.Bounds {
			at := place(bounds.Span)
			kept.Bounds = append(kept.Bounds, &ast.Bounds{Span: bounds.Span, Lower: at.name(low(s, i)), Upper: at.name(up(s, i))})
		}
		d.Segments = append(d.Segments, kept)
	}
	return d
}

// nameElements makes a nest of for statements for each segment.
func (b *block) nameElements() []ast.Stmt {
	var stmts []ast.Stmt
	for s, segment := range b.arrays {
		at := place(segment.Span)
		var nest ast.Stmt = at.compound(each(segment.Names, func(name *ast.Ident) ast.Stmt {
			element := &ast.Element{Span: name.Span, Name: at.name(name.Name)}
			for d := range segment.Bounds {
				element.Subscripts = append(element.Subscripts, at.name(index(d)))
			}
			return at.call("DE", element, at.name("NULL"))
		})...)
		for d := range slices.Backward(segment.Bounds) {
			all := &ast.ForStep{Span: segment.Span, Start: at.name(low(s, d)), Step: at.integer(1), Limit: at.name(up(s, d))}
			nest = &ast.ForSt{Span: segment.Span, Var: at.name(index(d)), List: []ast.ForElement{all}, Body: nest}
		}
		stmts = append(stmts, nest)
	}
	return stmts
}
