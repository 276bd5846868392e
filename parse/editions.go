package parse

import (
	"strings"

	"pcat/diag"
	"pcat/parse/internal/code"
	"pcat/parse/internal/repair"
	"pcat/sexpr/ast"
)

func otherEdition(chosen ast.Edition) ast.Edition {
	if chosen == ast.Edition2004 {
		return ast.Edition1998
	}
	return ast.Edition2004
}

// isMoreThanParentheses is false for the likes of a < b AND c < d. That is good 2004,
// but far more often a slip in 1998, so alone it does not show which edition was meant.
func isMoreThanParentheses(d diag.Diagnostic) bool {
	return d.Code != code.ChainedComparison || !strings.HasSuffix(d.Help, repair.EditionHint(ast.Edition1998))
}

// wrongEdition is the one error for a program that parses in the other edition. It keeps
// the first error's words, as the program may be of the chosen edition after all, with one slip.
func wrongEdition(first diag.Diagnostic, chosen ast.Edition) diag.Diagnostic {
	d, other := first, otherEdition(chosen).String()
	d.Code = code.WrongEdition
	d.Message += "; the file does parse with --edition " + other
	d.Help = "if it is written in the " + other + " edition, pass --edition " + other + " or set PCAT_EDITION=" + other
	if first.Help != "" {
		d.Help += "; if not, " + strings.TrimSuffix(first.Help, repair.EditionHint(chosen))
	}
	return d
}
