// Package construct finds the constructs of the language that a faulty program uses and its twin does not.
//
// A tool that lacks such a construct rejects the one program and accepts the other, just as if it had found the fault.
package construct

import (
	"maps"
	"slices"
	"strings"

	"pcat/internal/text"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite/internal/lexeme"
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

// fixedTokens are the keywords, built-in names, operators and delimiters of both editions.
var fixedTokens = strings.Fields(`AND ARRAY BEGIN BY DIV DO ELSE ELSIF END EXIT FOR IF IS LOOP MOD NOT OF OR PROCEDURE
	PROGRAM READ RECORD RETURN THEN TO TYPE VAR WHILE WRITE  INTEGER REAL BOOLEAN TRUE FALSE NIL
	:= + - * / < <= > >= = <>  : ; , . ( ) [ ] { }`)

// addTokens passes over what has no legal use in the edition, and over the program's own names.
func (s set) addTokens(source string, edition ast.Edition) {
	previous := ""
	pieces := lexeme.Split(source)
	for i, token := range pieces {
		switch {
		case lexeme.IsSpace(token):
			continue
		case strings.HasPrefix(token, "(*"):
			s["comment"] = true
			continue
		case token == "(" && i+1 < len(pieces) && pieces[i+1] == "*":
			s["comment"] = true // one that is never closed
			return
		case token == "OF" && previous != "ARRAY":
			s["count"] = true
		case slices.Contains(fixedTokens, token), edition == ast.Edition1998 && (token == "[<" || token == ">]"):
			s[token] = true
		case token[0] == '"':
			s["string"] = true
		case lexeme.IsNumber(token) && strings.Contains(token, "."):
			s["real"] = true
		case lexeme.IsNumber(token):
			s["integer"] = true
		}
		previous = token
	}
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
