package parse

import (
	"strings"
	"unicode"

	"pcat/diag"
	"pcat/internal/character"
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
	{"≠", token.NotEqual}, {"≤", token.LessEqual}, {"≥", token.GreaterEqual},
}

// startsForeign reports whether text starts with two tokens that no program has side by side, but C does.
func startsForeign(text string) bool {
	pair := text[:min(len(text), 2)]
	return pair == "==" || pair == "&&" || pair == "/*" || pair == "*)"
}

// typoAt explains the start of text, which package token takes for a piece of the given kind and length.
func typoAt(text string, kind token.Kind, length int) typo {
	switch {
	case kind == token.UnclosedString:
		return typo{length, token.String, fault.UnclosedString, fault.None, "this string has no closing quote on its line", "a quote inside a string is written twice: 'it''s'"}
	case kind == token.UnclosedComment && text[0] == '{':
		return typo{length, token.Blank, fault.UnclosedComment, fault.None, "this comment is never closed", "end it with }"}
	case kind == token.UnclosedComment:
		return typo{length, token.Blank, fault.UnclosedComment, fault.None, "this comment is never closed", "end it with *)"}
	case strings.HasPrefix(text, "/*"):
		return cComment(text)
	case strings.HasPrefix(text, "*)"):
		return unopenedComment("*)")
	case text[0] == '}':
		return unopenedComment("}")
	case text[0] == '^' || text[0] == '@':
		return typo{1, token.Blank, fault.FullPascal, 24, "pointers are full Pascal, and not in Pascal-S", "for a power, use sqr or multiply"}
	}
	for _, op := range foreignOperators {
		if strings.HasPrefix(text, op.text) {
			return typo{len(op.text), op.meant, fault.ForeignOperator, 24, "'" + op.text + "' is not an operator of Pascal-S", "write '" + op.meant.String() + "' instead"}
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
	return typo{length, token.Blank, fault.ForeignComment, fault.None, "a comment cannot start with /*", "put it between { and }, or between (* and *)"}
}

func unopenedComment(closer string) typo {
	return typo{len(closer), token.Blank, fault.UnopenedComment, 24, "'" + closer + "' closes no comment", "comments do not nest: the first closing bracket ends one"}
}

func strayCharacter(text string) typo {
	c := character.At(text)
	t := typo{c.Size, token.Blank, fault.BadCharacter, 24, c.String() + " is not allowed here", ""}
	switch plain := c.Plain(); {
	case plain == '"' || plain == '\'':
		t.length, t.meant = misquotedLength(text, plain), token.String
		t.code, t.message, t.help = fault.WrongQuotes, "a string cannot start with "+c.String(), "use a straight single quote at each end: 'text'"
	case unicode.IsLetter(c.Rune) && plain == 0:
		t.length = len(text) - len(strings.TrimLeftFunc(text, isInName))
		t.length, t.help = max(t.length, c.Size), "a name is made of the letters A to Z and a to z, digits and _"
	case c.Lookalike() != 0:
		t.code, t.help = fault.Lookalike, "type "+character.Describe(plain)+" instead"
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
