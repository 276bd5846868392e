// Package ppr prints a tree for people: as PCAT source with [Source], as an outline
// for the terminal with [Outline], or as a picture for Graphviz with [Dot]. Those two take a tree of any language.
// [Excerpt] quotes a part of a tree in a message. It prints IR too, with [Listing] and [FlowGraph].
package ppr

import (
	"io"

	"pcat/internal/wrap"
	"pcat/sexpr/ast"
)

// Options say how to print source. The zero value is the default.
type Options struct {
	Edition ast.Edition // the edition to write, whichever the tree came from
}

// Source writes the program as well laid-out PCAT with the fewest parentheses. For any
// tree that the parser makes, parsing the text gives that tree again, apart from positions.
//
// If the edition has no spelling for some part of the tree, Source writes nothing and
// returns a [pcat/diag.List] with an error for each such part. It applies no other rule:
// a program that the checker would reject is printed like any other.
func Source(w io.Writer, program *ast.BodyDef, opts Options) error {
	if faults := unspellable(program, opts.Edition); len(faults) > 0 {
		return faults
	}
	return wrap.Whole(w, func(page wrap.Printer) {
		p := printer{page, opts.Edition}
		p.Start("PROGRAM IS")
		p.body(program)
	})
}

// Excerpt spells any node as PCAT on one line, shortened to about width bytes. Every operation inside
// another is in parentheses, so the grouping is plain whatever precedence the reader assumes.
func Excerpt(n ast.Node, opts Options, width int) string {
	return wrap.Excerpt(width, func(page wrap.Printer) {
		p := printer{page, opts.Edition}
		if keyword := keywordOf(n); keyword != "" {
			p.Text(keyword + " ")
		}
		p.node(n)
	})
}
