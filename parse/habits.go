package parse

import (
	"strings"

	"pcat/diag"
	"pcat/internal/scan"
	"pcat/internal/token"
)

// habit reports the comments, numbers and operators of other languages, and returns what they stand for.
// Most are made of good tokens, as "==" is of two, so a token listing does not look for them.
// None can occur in a correct program.
func (l *lexer) habit(rest string) (meant token.Kind, found bool) {
	switch c := rest[0]; {
	case scan.IsWord(rest):
		return 0, false
	case c == '"':
		return token.String, l.escapedQuote(rest) || l.brokenString(rest)
	case scan.IsNumber(rest) || c == '.' && scan.IsNumber(rest[1:]):
		return l.foreignNumber(rest)
	case l.foreignComment(rest) || l.nestedComment(rest):
		return token.Comment, true
	}
	return l.foreignOperator(rest)
}

var foreignOperators = [...]struct {
	text  string
	meant token.Kind
	help  string
}{
	{"===", token.Equal, "compare with '='"},
	{"==", token.Equal, "compare with '=', and assign with ':='"},
	{"!==", token.NotEqual, "write '<>'"},
	{"!=", token.NotEqual, "write '<>'"},
	{"~=", token.NotEqual, "write '<>'"},
	{"><", token.NotEqual, "write '<>'"},
	{"≠", token.NotEqual, "write '<>'"},
	{"=<", token.LessEqual, "write '<='"},
	{"≤", token.LessEqual, "write '<='"},
	{"=>", token.GreaterEqual, "write '>='"},
	{"≥", token.GreaterEqual, "write '>='"},
	{": =", token.Assign, "write ':=', with no space"},
	{"< =", token.LessEqual, "write '<=', with no space"},
	{"> =", token.GreaterEqual, "write '>=', with no space"},
	{"< >", token.NotEqual, "write '<>', with no space"},
	{"[ <", token.LArray, "write '[<', with no space"},
	{"> ]", token.RArray, "write '>]', with no space"},
	{"&&", token.And, "write AND, with each comparison in parentheses"},
	{"&", token.And, "write AND, with each comparison in parentheses"},
	{"||", token.Or, "write OR, with each comparison in parentheses"},
	{"|", token.Or, "write OR, with each comparison in parentheses"},
	{"!", token.Not, "write NOT"},
	{"%", token.Mod, "write MOD"},
	{"**", token.Star, "there is no operator for powers; multiply instead"},
	{"^", token.Star, "there are no operators for powers or pointers; multiply, or select a component with '.'"},
	{"+=", token.Assign, "write it out, as in x := x + 1"},
	{"-=", token.Assign, "write it out, as in x := x - 1"},
	{"*=", token.Assign, "write it out, as in x := x * 2"},
	{"/=", token.Assign, "write it out, as in x := x / 2; for 'not equal', write '<>'"},
	{"->", token.Dot, "select a component with '.'"},
	{"..", token.To, "a FOR loop counts 'FOR i := 1 TO 10'"},
}

func (l *lexer) foreignOperator(rest string) (meant token.Kind, found bool) {
	for _, op := range foreignOperators {
		if op.text[0] == rest[0] && strings.HasPrefix(rest, op.text) {
			name := "'" + op.text + "'"
			if c := characterAt(op.text); !isPrintable(c.rune) {
				name = c.String()
			}
			l.reject(len(op.text), codeForeignOperator, name+" is not a PCAT operator", op.help)
			return op.meant, true
		}
	}
	return 0, false
}

func (l *lexer) foreignNumber(rest string) (meant token.Kind, found bool) {
	kind, n := scan.Next(rest)
	after := rest[n:]
	switch {
	case rest[0] == '.':
		if l.pos > 0 && (scan.IsWord(l.src[l.pos-1:]) || scan.IsNumber(l.src[l.pos-1:]) || l.src[l.pos-1] == ']') {
			return 0, false // a selector with no name
		}
		kind, n = token.Real, 1+scan.Digits(after)
		l.reject(n, codeNumberForm, "a real literal needs a digit before its point", "write 0"+shorten(rest[:n]))
	case rest[n-1] == '.' && strings.HasPrefix(after, "."): // 1..10
		l.pos += n - 1
		return token.Integer, true
	case exponentLength(after) > 0:
		l.reject(n+exponentLength(after), codeNumberForm, "a number cannot have an exponent", "write all its digits, as in 100000.0 or 0.001")
	case strings.HasPrefix(rest, "0x"):
		l.reject(nameLength(rest), codeNumberForm, "a number cannot be hexadecimal", "write it in decimal")
	case strings.HasPrefix(after, "_"):
		l.reject(n+nameLength(after), codeNumberForm, "a number cannot hold '_'", "write the digits together")
	case kind == token.Integer && nameLength(after) > 0 && token.OfWord(strings.ToUpper(after[:nameLength(after)])) == token.ID:
		l.reject(n+nameLength(after), codeNameCharacter, "the name "+shorten(rest[:n+nameLength(after)])+" cannot start with a digit",
			"start a name with a letter; to multiply, write '*'")
		return token.ID, true
	default:
		return 0, false
	}
	return kind, true
}

// exponentLength measures the likes of "e-5" at the start of text.
func exponentLength(text string) int {
	for _, start := range [...]string{"e", "E", "e+", "E+", "e-", "E-"} {
		if digits, found := strings.CutPrefix(text, start); found && scan.IsNumber(digits) {
			return len(start) + scan.Digits(digits)
		}
	}
	return 0
}

// escapedQuote takes a string such as "a \"b\"". As "a\" is a good string, the first \" must be
// followed by something that cannot follow one.
func (l *lexer) escapedQuote(rest string) (found bool) {
	inside, after, _ := strings.Cut(rest[1:min(len(rest), 2*maxTokenLength)], `"`)
	next := strings.TrimLeft(after, " \t\f\n")
	if !strings.HasSuffix(inside, `\`) || strings.Contains(inside, "\n") || next == "" || strings.IndexByte(`,)("`, next[0]) >= 0 {
		return false
	}
	end := strings.IndexByte(strings.ReplaceAll(restOfLine(after), `\"`, "  "), '"')
	if end < 0 {
		return false
	}
	l.report(l.span(len(inside), len(inside)+2), codeStringCharacter, "a string cannot hold a double quote",
		"a backslash escapes nothing; use single quotes inside the string")
	l.skip(len(inside) + 2 + end + 1)
	return true
}

// brokenString takes a string that is carried over to the next line.
func (l *lexer) brokenString(rest string) (found bool) {
	inside, after, _ := strings.Cut(rest[1:min(len(rest), 2*maxTokenLength)], `"`)
	endsArgument := strings.HasPrefix(after, ");") || strings.HasPrefix(after, ",")
	if strings.Count(inside, "\n") != 1 || !endsArgument || strings.Count(restOfLine(after), `"`)%2 != 0 {
		return false
	}
	l.reject(1+len(restOfLine(inside)), codeUnclosedString, "a string must end on the line where it starts",
		"close it here, and give WRITE the rest as another string")
	l.skip(len(inside) - len(restOfLine(inside)) + 1)
	return true
}

const commentHelp = "write a comment between '(*' and '*)'"

func (l *lexer) foreignComment(rest string) (found bool) {
	var marker, help string
	var n int
	switch {
	case strings.HasPrefix(rest, "//"):
		marker, n, help = "//", len(restOfLine(rest)), commentHelp+"; to divide integers, use DIV"
	case strings.HasPrefix(rest, "/*"):
		inside, _, closed := strings.Cut(rest, "*/")
		if marker, n, help = "/*", len(inside)+len("*/"), commentHelp; !closed {
			n = len(rest)
		}
	case strings.HasPrefix(rest, "( *") && strings.Contains(rest[:min(len(rest), maxTokenLength)], "*)"):
		marker, n, help = "( *", strings.Index(rest, "*)")+len("*)"), "write '(*', with no space"
	case rest[0] == '#' && l.startsStatement():
		marker, n, help = "#", len(restOfLine(rest)), commentHelp
	case strings.HasPrefix(rest, "-- ") && strings.HasSuffix(strings.TrimRight(l.src[:l.pos], " \t\n"), ";"):
		marker, n, help = "--", len(restOfLine(rest)), commentHelp
	default:
		return false
	}
	l.report(l.span(0, len(marker)), codeForeignComment, "'"+marker+"' does not start a comment", help)
	l.skip(n)
	return true
}

// startsStatement reports whether pos is first on its line, or follows a ';'.
func (l *lexer) startsStatement() bool {
	before := strings.TrimRight(l.src[:l.pos], " \t")
	return before == "" || strings.HasSuffix(before, "\n") || strings.HasSuffix(before, ";")
}

// nestedComment takes a comment that has others inside it, or a "*)" on its own.
func (l *lexer) nestedComment(rest string) (found bool) {
	const message = "this '*)' closes no comment"
	if strings.HasPrefix(rest, "*)") {
		l.reject(len("*)"), codeUnopenedComment, message, "start the comment with '(*', or take this out")
		return true
	}
	if l.noNesting || !strings.HasPrefix(rest, "(*") {
		return false
	}
	firstClose := len("(*") + strings.Index(rest[len("(*"):], "*)")
	if firstClose < len("(*") || !strings.Contains(rest[len("(*"):firstClose], "(*") {
		return false
	}
	lastClose := matchingClose(rest)
	if l.noNesting = lastClose <= firstClose; l.noNesting {
		return false
	}
	l.skip(firstClose)
	early := diag.Related{Span: l.span(0, len("*)")), Message: "the comment ends here, at the first '*)'"}
	l.skip(lastClose - firstClose)
	l.reject(len("*)"), codeUnopenedComment, message, "comments do not nest; take the marks off the inner one")
	l.errors[len(l.errors)-1].Related = []diag.Related{early}
	return true
}

// matchingClose returns where the comment that starts text would close if comments nested, or -1.
func matchingClose(text string) int {
	depth, inString := 0, false
	for i := 0; i+1 < len(text); i++ {
		switch pair := text[i : i+2]; {
		case pair[0] == '"' || pair[0] == '\n':
			inString = !inString && pair[0] == '"'
		case inString:
		case pair == "(*":
			depth++
			i++
		case pair == "*)":
			if depth--; depth == 0 {
				return i
			}
			i++
		}
	}
	return -1
}
