// Package pascals is Niklaus Wirth's Pascal-S, in his dialect and in that of BUPT's compiler course.
//
// Its phases are in the packages below internal, under the names that PCAT's have.
// docs/pascal-s.md describes the language, and docs/pascal-s-ast.md its trees.
package pascals

import (
	"cmp"
	"fmt"
	"io"
	"iter"

	"pcat/diag"
	"pcat/lang"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/check"
	"pcat/lang/pascals/internal/lower"
	"pcat/lang/pascals/internal/parse"
	"pcat/lang/pascals/internal/ppr"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// Language is Pascal-S. Its checked programs are [lang.Lowerable].
var Language lang.Language = language{}

type language struct{}

func (language) About() lang.About {
	return lang.About{Name: "pascal-s", Title: "Pascal-S", Ending: ".pas", Dialects: []string{ast.Wirth, ast.BUPT}, Grammar: ast.Grammar}
}

func (language) Parse(src []byte, opts lang.Options) (tree.Node, error) {
	dialect := cmp.Or(opts.Dialect, ast.Wirth)
	if dialect != ast.Wirth && dialect != ast.BUPT {
		return nil, fmt.Errorf("the dialects of Pascal-S are wirth and bupt, not %q", dialect)
	}
	program, err := parse.Parse(src, dialect)
	if err != nil {
		return nil, err
	}
	return program, nil
}

func (language) Check(program tree.Node, opts lang.Options) (lang.Checked, error) {
	info, err := check.Check(program.(*ast.Program), opts.Verify)
	if err != nil {
		return nil, err
	}
	return checked{info}, nil
}

type checked struct{ *check.Info }

func (checked) Warnings() diag.List  { return nil }
func (c checked) Lower() *ir.Program { return lower.Lower(c.Info) }

func (language) Print(w io.Writer, program tree.Node, _ lang.Options) error {
	return ppr.Source(w, program.(*ast.Program))
}

func (language) Excerpt(n tree.Node, _ lang.Options, width int) string { return ppr.Excerpt(n, width) }

func (language) WriteTokens(w io.Writer, src []byte) error { return parse.WriteTokens(w, src) }

func (language) Pieces(text string) iter.Seq2[lang.Class, string] {
	return func(yield func(lang.Class, string) bool) {
		for rest := text; rest != ""; {
			kind, length := token.Next(rest)
			if !yield(classOf(kind), rest[:length]) {
				return
			}
			rest = rest[length:]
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
	case token.Char, token.String, token.UnclosedString:
		return lang.String
	case token.Stray:
		return lang.Stray
	}
	if kind.IsKeyword() {
		return lang.Keyword
	}
	return lang.Symbol
}
