package parse

import (
	"cmp"
	"fmt"
	"strings"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/scan"
)

// unexpected fails at the current token. Where a well-known slip explains it, the message names the slip.
func (p *parser) unexpected(expected string) {
	if p.prev.kind == scan.Name && p.tok.Line == p.prev.Line && p.at("of", "type", "length", "constant") && p.peek(1).kind != "of" {
		p.refuseReservedName() // it was meant as the next word of the name
	}
	p.refuseCapitals(p.tok)
	p.refuseCapitals(p.prev)
	help := cmp.Or(adviceOn(p.tok), adviceOn(p.prev))
	switch {
	case p.at(":=") && expected == "`then`":
		p.fail(p.tok.Span, codes.AssignForEquals, "`:=` assigns, so it cannot be in a condition", "write `=` to compare")
	case p.at("=") && expected == "`:=`":
		p.fail(p.tok.Span, codes.EqualsForAssign, "`=` compares, so it cannot assign", "write `:=`")
	case p.at("=") && p.prev.kind == "=":
		help = "write one `=` to compare"
	case p.at("while") && expected == "a statement":
		help = "a loop starts with `for`, as in `for i := i + 1 while i < n do`"
	case p.at(")") && p.prev.kind == "(":
		help = "a procedure with no parameters has no parentheses"
	case p.at(":=") && p.prev.kind == ")":
		help = "subscripts go in square brackets"
	case p.at("/") && p.peek(1).kind == "/", p.at("*") && p.prev.kind == "(", p.at("(", "/") && p.peek(1).kind == "*":
		help = "a comment is `comment ... ;`"
	case expected == "`begin`":
		help = "a program is one block, with its declarations after the `begin`"
	case p.at("[") && p.prev.kind == "]":
		help = "write all the subscripts in one pair of brackets, as in `a[i, j]`"
	}
	p.fail(p.tok.Span, codes.UnexpectedToken, fmt.Sprintf("expected %s, found %s", expected, describe(p.tok)), help)
}

// refuseCapitals fails if t, which is next to a syntax error, has a reserved word in the wrong case.
func (p *parser) refuseCapitals(t token) {
	for word := range strings.FieldsSeq(t.raw) {
		if lower := strings.ToLower(word); t.kind == scan.Name && scan.Reserved(lower) != "" {
			p.fail(t.Span, codes.KeywordCase, fmt.Sprintf("`%s` is not a reserved word", word), fmt.Sprintf("write `%s`, in lower case", lower))
		}
	}
}

// adviceOn explains a name that is next to a syntax error, if it can.
func adviceOn(t token) string {
	if t.kind != scan.Name {
		return ""
	}
	for word := range strings.FieldsSeq(t.raw) {
		switch word {
		case "own":
			return "ABC ALGOL has no `own`; declare the variable in an outer block"
		case "to", "downto":
			return "a loop counts as in `for i := 1 step 1 until n do`"
		case "mod":
			return "write remainder(a, b) for a mod b"
		case "return":
			return "a procedure gives its value by assigning to its own name"
		case "function":
			return "a function is a procedure with a type, as in `real procedure f(x)`"
		}
	}
	if strings.Contains(t.raw, "\n") {
		return "a name runs on over a line end, so " + t.text + " is one name; is a `;` missing?"
	}
	return ""
}

func describe(t token) string {
	switch t.kind {
	case eof:
		return "the end of the file"
	case scan.Name:
		return "the name " + t.text
	case scan.Integer, scan.Real:
		return "the number " + t.text
	case scan.String:
		return "a string"
	}
	return "`" + strings.Join(strings.Fields(t.raw), " ") + "`"
}

// refuseReservedName fails if the current token is a reserved word that is being used as a name.
func (p *parser) refuseReservedName() {
	if scan.Reserved(p.tok.raw) != "" {
		p.fail(p.tok.Span, codes.KeywordAsName, fmt.Sprintf("`%s` is a reserved word, so it cannot be a name or a part of one", p.tok.raw), "choose another name")
	}
}
