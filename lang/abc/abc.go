// Package abc is ABC ALGOL: ALGOL 60 with a type for formulas, by R. P. van de Riet.
//
// It has no IR. A checked program is [lang.Translatable] into plain ALGOL 60, and it is
// [lang.Runnable] by evaluating that translation. The phases are the packages below this one.
package abc

import (
	"context"
	"fmt"
	"io"
	"iter"

	"pcat/diag"
	"pcat/lang"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
	"pcat/lang/abc/internal/eval"
	"pcat/lang/abc/internal/parse"
	"pcat/lang/abc/internal/ppr"
	"pcat/lang/abc/internal/scan"
	"pcat/lang/abc/internal/translate"
	"pcat/sexpr/tree"
)

// Language is ABC ALGOL.
var Language lang.Language = language{}

// The forms of a translation.
const (
	algol60    = "algol60"
	standalone = "algol60-standalone"
)

type language struct{}

func (language) About() lang.About {
	return lang.About{Name: "abc", Title: "ABC ALGOL", Ending: ".abc", Grammar: ast.Grammar, Translations: []string{algol60, standalone}}
}

func (language) Parse(src []byte, _ lang.Options) (tree.Node, error) {
	program, err := parse.Parse(src)
	if err != nil {
		return nil, err
	}
	return program, nil
}

// Check adds no annotations, as an unspecified parameter leaves many types unknown.
func (language) Check(root tree.Node, _ lang.Options) (lang.Checked, error) {
	program := root.(*ast.Program)
	info, err := check.Check(program)
	if err != nil {
		return nil, err
	}
	return checked{program, info}, nil
}

func (language) Print(w io.Writer, program tree.Node, _ lang.Options) error {
	return ppr.Source(w, program.(*ast.Program))
}

func (language) Excerpt(n tree.Node, _ lang.Options, width int) string { return ppr.Excerpt(n, width) }

func (language) WriteTokens(w io.Writer, src []byte) error { return parse.WriteTokens(w, src) }

func (language) Pieces(text string) iter.Seq2[lang.Class, string] {
	return func(yield func(lang.Class, string) bool) {
		for s := scan.New(text); !s.Done(); {
			if kind, piece := s.Next(); !yield(classOf(kind, piece), piece) {
				return
			}
		}
	}
}

func classOf(kind scan.Kind, piece string) lang.Class {
	switch kind {
	case scan.Blank:
		return lang.Blank
	case scan.Comment, scan.UnclosedComment, scan.EndComment:
		return lang.Comment
	case scan.Name:
		return lang.Name
	case scan.Integer, scan.Real:
		return lang.Number
	case scan.String, scan.UnclosedString:
		return lang.String
	case scan.Stray:
		return lang.Stray
	}
	if kind == "goto" || scan.Reserved(piece) != "" {
		return lang.Keyword
	}
	return lang.Symbol
}

type checked struct {
	program *ast.Program
	info    *check.Info
}

func (c checked) Warnings() diag.List            { return c.info.Warnings }
func (c checked) WriteSymbols(w io.Writer) error { return c.info.WriteSymbols(w) }

func (c checked) Run(ctx context.Context, opts lang.RunOptions) (int64, error) {
	return eval.Run(ctx, translate.ToRun(c.program, c.info), opts)
}

func (c checked) Translate(w io.Writer, form string) error {
	switch form {
	case algol60:
		return ppr.Source(w, translate.Translate(c.program, c.info).Program)
	case standalone:
		return translate.ToRun(c.program, c.info).WriteStandalone(w)
	}
	return fmt.Errorf("ABC ALGOL has no translation to %s", form)
}
