// Package pcat presents PCAT's phases, which are packages of their own, as a [lang.Language].
package pcat

import (
	"io"
	"iter"

	"pcat/check"
	"pcat/diag"
	"pcat/internal/scan"
	"pcat/internal/token"
	"pcat/lang"
	"pcat/lower"
	"pcat/parse"
	"pcat/ppr"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// Language is PCAT.
var Language lang.Language = language{}

type language struct{}

func (language) About() lang.About {
	return lang.About{Name: "pcat", Title: "PCAT", Ending: ".pcat", Grammar: ast.Grammar}
}

func (language) Parse(src []byte, opts lang.Options) (tree.Node, error) {
	program, err := parse.Parse(src, parse.Options{Edition: opts.Edition})
	if err != nil {
		return nil, err
	}
	return program, nil
}

func (language) Check(program tree.Node, opts lang.Options) (lang.Checked, error) {
	result, err := check.Check(program.(*ast.BodyDef), check.Options{Edition: opts.Edition, Verify: opts.Verify})
	if err != nil {
		return nil, err
	}
	return checked{check.Result{Warnings: result.Warnings, Info: result.Info}}, nil // the rest would only take memory
}

type checked struct{ result check.Result }

func (c checked) Warnings() diag.List            { return c.result.Warnings }
func (c checked) WriteSymbols(w io.Writer) error { return c.result.WriteSymbols(w) }
func (c checked) Lower() *ir.Program             { return lower.Lower(c.result.Info) }

func (language) Print(w io.Writer, program tree.Node, opts lang.Options) error {
	return ppr.Source(w, program.(*ast.BodyDef), ppr.Options{Edition: opts.Edition})
}

func (language) Excerpt(n tree.Node, opts lang.Options, width int) string {
	return ppr.Excerpt(n, ppr.Options{Edition: opts.Edition}, width)
}

func (language) WriteTokens(w io.Writer, src []byte) error { return parse.WriteTokens(w, src) }

func (language) Pieces(text string) iter.Seq2[lang.Class, string] {
	return func(yield func(lang.Class, string) bool) {
		for kind, piece := range scan.Pieces(text) {
			if !yield(classOf(kind), piece) {
				return
			}
		}
	}
}

func classOf(kind token.Kind) lang.Class {
	switch kind {
	case token.Blank:
		return lang.Blank
	case token.Comment, token.UnclosedComment:
		return lang.Comment
	case token.ID:
		return lang.Name
	case token.Integer, token.Real:
		return lang.Number
	case token.String, token.UnclosedString:
		return lang.String
	case token.Stray:
		return lang.Stray
	}
	if kind.IsKeyword() {
		return lang.Keyword
	}
	return lang.Symbol
}
