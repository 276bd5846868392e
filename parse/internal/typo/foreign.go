package typo

import (
	"strings"

	"pcat/internal/abridge"
	"pcat/internal/character"
	"pcat/internal/codes"
	"pcat/internal/scan"
	"pcat/internal/token"
)

// A Foreign finds the comments, strings, numbers and operators of other languages in one source.
// Most are made of good tokens, as "==" is of two, so a token listing does not look for them.
// None can occur in a correct program. The zero value is ready to use.
type Foreign struct {
	noNesting bool // whether a search for the end of a nested comment has failed
}

// Find looks at the start of rest. The source up to there is before.
func (f *Foreign) Find(before, rest string) (t Typo, found bool) {
	switch {
	case scan.IsWord(rest):
		return t, false
	case rest[0] == '"':
		if t, found = escapedQuote(rest); found {
			return t, true
		}
		return brokenString(rest)
	case scan.IsNumber(rest):
		return foreignNumber(rest)
	case rest[0] == '.' && scan.IsNumber(rest[1:]):
		return bareFraction(before, rest)
	}
	if t, found = foreignComment(before, rest); found {
		return t, true
	}
	if t, found = f.nestedComment(rest); found {
		return t, true
	}
	return foreignOperator(rest)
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

func foreignOperator(rest string) (t Typo, found bool) {
	for _, op := range foreignOperators {
		if op.text[0] == rest[0] && strings.HasPrefix(rest, op.text) {
			name := "'" + op.text + "'"
			if c := character.At(op.text); !character.IsPrintable(c.Rune) {
				name = c.String()
			}
			return whole(len(op.text), op.meant, codes.ForeignOperator, name+" is not a PCAT operator", op.help), true
		}
	}
	return t, false
}

// bareFraction finds a real such as ".5".
func bareFraction(before, rest string) (t Typo, found bool) {
	if last := before[max(0, len(before)-1):]; scan.IsWord(last) || scan.IsNumber(last) || last == "]" {
		return t, false // a selector with no name
	}
	n := 1 + scan.Digits(rest[1:])
	return whole(n, token.Real, codes.NumberForm, "a real literal needs a digit before its point", "write 0"+abridge.Word(rest[:n])), true
}

func foreignNumber(rest string) (t Typo, found bool) {
	kind, n := scan.Next(rest)
	switch after := rest[n:]; {
	case rest[n-1] == '.' && strings.HasPrefix(after, "."): // 1..10
		return Typo{Length: n - 1, Meant: token.Integer}, true
	case exponentLength(after) > 0:
		return whole(n+exponentLength(after), kind, codes.NumberForm, "a number cannot have an exponent", "write all its digits, as in 100000.0 or 0.001"), true
	case strings.HasPrefix(rest, "0x"):
		return whole(nameLength(rest), kind, codes.NumberForm, "a number cannot be hexadecimal", "write it in decimal"), true
	case strings.HasPrefix(after, "_"):
		return whole(n+nameLength(after), kind, codes.NumberForm, "a number cannot hold '_'", "write the digits together"), true
	case kind == token.Integer && startsName(after):
		name := rest[:n+nameLength(after)]
		return whole(len(name), token.ID, codes.NameCharacter, "the name "+abridge.Word(name)+" cannot start with a digit",
			"start a name with a letter; to multiply, write '*'"), true
	}
	return t, false
}

// startsName reports whether text starts with a word that is no keyword, in either letter case.
func startsName(text string) bool {
	word := text[:nameLength(text)]
	return word != "" && token.OfWord(strings.ToUpper(word)) == token.ID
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
