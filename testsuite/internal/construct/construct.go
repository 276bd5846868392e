// Package construct finds the constructs of the language that a faulty program uses and its twin does not.
//
// A tool that lacks such a construct rejects the one program and accepts the other, just as if it had found the fault.
package construct

import (
	"maps"
	"slices"

	"pcat/internal/scan"
	"pcat/internal/text"
	"pcat/internal/token"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// Missing returns the names of the constructs that source uses and twin does not, in order.
// A token is named by its spelling, and a node or an operator as in the AST.
func Missing(source, twin []byte, edition ast.Edition) []string {
	missing := of(source, edition)
	for name := range of(twin, edition) {
		delete(missing, name)
	}
	return slices.Sorted(maps.Keys(missing))
}

type set map[string]bool

func of(source []byte, edition ast.Edition) set {
	s := set{}
	s.addTokens(string(text.Decode(source)), edition)
	if tree, err := parse.Parse(source, parse.Options{Edition: edition}); err == nil {
		s.addNodes(tree)
	}
	return s
}

var builtinNames = []string{"INTEGER", "REAL", "BOOLEAN", "TRUE", "FALSE", "NIL"}

// addTokens passes over what has no legal use in the edition, and over the program's own names.
func (s set) addTokens(source string, edition ast.Edition) {
	var previous token.Kind
	for kind, piece := range scan.Pieces(source) {
		switch kind {
		case token.Blank:
			continue
		case token.Comment:
			s["comment"] = true
			continue
		case token.UnclosedComment:
			s["comment"] = true
			return
		case token.String, token.UnclosedString:
			s["string"] = true
		case token.Real:
			s["real"] = true
		case token.Integer:
			s["integer"] = true
		default:
			if kind == token.Of && previous != token.Array {
				s["count"] = true
			} else if isInLanguage(kind, piece, edition) {
				s[piece] = true
			}
		}
		previous = kind
	}
}

// isInLanguage reports whether a piece is a keyword, built-in name, operator or delimiter of the edition.
func isInLanguage(kind token.Kind, piece string, edition ast.Edition) bool {
	switch kind {
	case token.ID:
		return slices.Contains(builtinNames, piece)
	case token.LArray, token.RArray:
		return edition == ast.Edition1998
	}
	return kind != token.Stray
}

func (s set) addNodes(tree *ast.BodyDef) {
	ast.Inspect(tree, func(n ast.Node) bool {
		s[n.Kind()] = true
		switch n := n.(type) {
		case *ast.BinOpExp:
			s[n.Op.String()] = true
		case *ast.UnOpExp:
			s[n.Op.String()] = true
		case *ast.RetSt:
			if n.Value == nil {
				s["bare-return"] = true
			} else {
				s["return-value"] = true
			}
		case *ast.ProcDec:
			if slices.ContainsFunc(n.Body.Decls, isProcedureGroup) {
				s["nesting"] = true
			}
		}
		return true
	})
}

func isProcedureGroup(decls ast.Decls) bool {
	_, ok := decls.(*ast.ProcDecs)
	return ok
}
