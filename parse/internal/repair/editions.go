package repair

import "pcat/sexpr/ast"

// EditionHint ends the help for any construct that only the other edition has.
func EditionHint(chosen ast.Edition) string {
	other := ast.Edition2004.String()
	if chosen == ast.Edition2004 {
		other = ast.Edition1998.String()
	}
	return "; if the file is in the " + other + " edition, pass --edition " + other
}
