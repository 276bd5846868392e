package parse

import (
	"strings"
	"unicode"

	"pcat/diag"
	"pcat/internal/character"
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
)

// A typo is text that is no token, with its explanation.
type typo struct {
	length int
	meant  token.Kind // what to read it as; Blank if it is to be left out

	code          diag.Code
	number        fault.Number
	message, help string
}

// foreignOperators are other languages' spellings, longer ones first.
var foreignOperators = [...]struct {
	text  string
	meant token.Kind
}{
	{"!=", token.NotEqual}, {"==", token.Equal}, {"&&", token.And}, {"||", token.Or}, {"!", token.Not}, {"%", token.Mod},
	{"=>", token.GreaterEqual}, {"=<", token.LessEqual}, {"><", token.NotEqual},
	{"≠", token.NotEqual}, {"≤", token.LessEqual}, {"≥", token.GreaterEqual},
}

// startsForeign reports whether text starts with two tokens that no program has side by side, but other languages do.
func startsForeign(text string) bool {
	switch text[:min(len(text), 2)] {
	case "==", "&&", "/*", "*)", "=>", "=<", "><", "**", "+=", "-=", "*=", "/=":
		return true
	}
	return false
}

// innerQuote explains a string such as 'it's', of which package token sees only the first so many bytes.
func innerQuote(text string, length int) (t typo, found bool) {
	if next, _ := token.Next(text[length:]); next != token.ID {
		return t, false
	}
	line, _, _ := strings.Cut(text[length:min(len(text), length+token.MaxLength)], "\n")
	if strings.Count(line, "'")%2 == 0 {
		return t, false // a comma is missing, or the like
	}
	length += strings.IndexByte(line, '\'') + 1
	return typo{length, token.String, codes.UnclosedString, fault.None, "the quote inside this string ends it too early", quoteTwice}, true
}

const quoteTwice = "a quote inside a string is written twice: 'it''s'"

// isPower reports whether text starts with a ^ that stands between two operands.
func isPower(previous token.Kind, text string) bool {
	const (
		operands token.Set = 1<<token.ID | 1<<token.Integer | 1<<token.Real
		before             = operands | 1<<token.RightParen | 1<<token.RightBracket
	)
	next, _ := token.Next(strings.TrimLeft(text[1:], " \t"))
	return text[0] == '^' && before.Has(previous) && (operands | 1<<token.LeftParen).Has(next)
}

func power(operator string) typo {
	return typo{len(operator), token.Star, codes.ForeignOperator, 24, "Pascal-S has no operator for a power", fault.Powers}
}

// typoAt explains the start of text, which package token takes for a piece of the given kind and length.
func typoAt(text string, previous, kind token.Kind, length int) typo {
	switch {
	case kind == token.UnclosedString:
		return typo{length, token.String, codes.UnclosedString, fault.None, "this string has no closing quote on its line", quoteTwice}
	case kind == token.UnclosedComment && text[0] == '{':
		return typo{length, token.Blank, codes.UnclosedComment, fault.None, "this comment is never closed", "end it with }"}
	case kind == token.UnclosedComment:
		return typo{length, token.Blank, codes.UnclosedComment, fault.None, "this comment is never closed", "end it with *)"}
	case strings.HasPrefix(text, "/*"):
		return cComment(text)
	case strings.HasPrefix(text, "*)"):
		return unopenedComment("*)")
	case text[0] == '}':
		return unopenedComment("}")
	case strings.HasPrefix(text, "**"):
		return power("**")
	case isPower(previous, text):
		return power("^")
	case kind != token.Stray && text[1] == '=' && text[0] != '=': // += and its kin
		return typo{2, token.Assign, codes.ForeignOperator, 51, "'" + text[:2] + "' is not an operator of Pascal-S", "write it in full, as in x := x " + text[:1] + " 2"}
	case text[0] == '^' || text[0] == '@':
		return typo{1, token.Blank, codes.FullPascal, 24, "pointers are full Pascal, and not in Pascal-S", "keep the records in an array, and use their indexes"}
	}
	for _, op := range foreignOperators {
		if strings.HasPrefix(text, op.text) {
			return typo{len(op.text), op.meant, codes.ForeignOperator, 24, "'" + op.text + "' is not an operator of Pascal-S", "write '" + op.meant.String() + "' instead"}
		}
	}
	return strayCharacter(text)
}

func cComment(text string) typo {
	length := len("/*")
	if inside, _, isClosed := strings.Cut(text[length:], "*/"); isClosed {
		length += len(inside + "*/")
	} else {
		length = len(text)
	}
	return typo{length, token.Blank, codes.ForeignComment, fault.None, "a comment cannot start with /*", "put it between { and }, or between (* and *)"}
}

func unopenedComment(closer string) typo {
	return typo{len(closer), token.Blank, codes.UnopenedComment, 24, "'" + closer + "' closes no comment", "comments do not nest: the first closing bracket ends one"}
}

func strayCharacter(text string) typo {
	c := character.At(text)
	t := typo{c.Size, token.Blank, codes.BadCharacter, 24, c.String() + " is not allowed here", ""}
	switch plain := c.Plain(); {
	case plain == '"' || plain == '\'':
		t.length, t.meant = misquotedLength(text, plain), token.String
		t.code, t.message, t.help = codes.WrongQuotes, "a string cannot start with "+c.String(), "use a straight single quote at each end: 'text'"
	case unicode.IsLetter(c.Rune) && plain == 0:
		t.length = len(text) - len(strings.TrimLeftFunc(text, isInName))
		t.length, t.help = max(t.length, c.Size), "a name is made of the letters A to Z and a to z, digits and _"
	case c.Lookalike() != 0:
		t.code, t.help = codes.LookalikeCharacter, "type "+character.Describe(plain)+" instead"
		if meant, length := token.Next(string(plain) + text[c.Size:min(c.Size+1, len(text))]); meant <= token.Period {
			t.meant, t.length = meant, c.Size+length-1
		}
	}
	return t
}

func isInName(c rune) bool { return c == '_' || unicode.IsLetter(c) || unicode.IsDigit(c) }

// misquotedLength measures a string in the wrong quotes, which ends with its line at the latest.
func misquotedLength(text string, quote byte) int {
	length := character.At(text).Size
	for length < len(text) && text[length] != '\n' {
		c := character.At(text[length:])
		if length += c.Size; c.Plain() == quote {
			break
		}
	}
	return length
}
