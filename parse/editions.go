package parse

import (
	"slices"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/parse/internal/repair"
	"pcat/sexpr/ast"
)

func otherEdition(chosen ast.Edition) ast.Edition {
	if chosen == ast.Edition2004 {
		return ast.Edition1998
	}
	return ast.Edition2004
}

// isInOtherEdition reports whether source, which has these errors, seems to be written in the other edition.
func isInOtherEdition(source string, errors []repair.Error, chosen ast.Edition) bool {
	isEvidence := func(e repair.Error) bool { return !lacksOnlyParentheses(e) }
	if !slices.ContainsFunc(errors, isEvidence) {
		return false
	}
	_, fault := build(source, otherEdition(chosen))
	return fault == nil
}

// lacksOnlyParentheses is true for the likes of a < b AND c < d. That is good 2004,
// but far more often a slip in 1998, so alone it does not show which edition was meant.
func lacksOnlyParentheses(e repair.Error) bool {
	return e.Code == codes.ChainedComparison && e.FitsOtherEdition
}

// withEditionHints names the other edition in the help for each construct that only it has.
func withEditionHints(errors []repair.Error, chosen ast.Edition) (list diag.List) {
	other := otherEdition(chosen).String()
	for _, e := range errors {
		if e.FitsOtherEdition {
			e.Help += "; if the file is in the " + other + " edition, pass --edition " + other
		}
		list = append(list, e.Diagnostic)
	}
	return list
}

// wrongEdition is the one error for a program that parses in the other edition. It keeps
// the first error's words, as the program may be of the chosen edition after all, with one slip.
func wrongEdition(first diag.Diagnostic, chosen ast.Edition) diag.Diagnostic {
	d, other := first, otherEdition(chosen).String()
	d.Code = codes.WrongEdition
	d.Message += "; the file does parse with --edition " + other
	d.Help = "if it is written in the " + other + " edition, pass --edition " + other + " or set PCAT_EDITION=" + other
	if first.Help != "" {
		d.Help += "; if not, " + first.Help
	}
	return d
}
