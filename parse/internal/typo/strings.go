package typo

import (
	"strings"

	"pcat/internal/character"
	"pcat/internal/codes"
	"pcat/internal/scan"
	"pcat/internal/token"
)

const straightQuotes = `put a string between straight double quotes: "like this"`

// UnclosedString explains a string with no second '"' on its line.
func UnclosedString(rest string) Typo {
	line := restOfLine(rest)
	curly := strings.IndexAny(line, "“”")
	if curly < 0 {
		return whole(len(line), token.String, codes.UnclosedString, "this string is not closed", `end it with '"' on the same line`)
	}
	c := character.At(line[curly:])
	t := whole(curly+c.Size, token.String, codes.WrongQuotes, "a string cannot end with "+c.String(), straightQuotes)
	t.From = curly
	return t
}

// InString finds the first character that a string literal may not hold.
func InString(literal string) (t Typo, found bool) {
	bad := strings.IndexFunc(literal, isUnprintable)
	if bad < 0 {
		return t, false
	}
	c := character.At(literal[bad:])
	help := "a string holds only printable ASCII characters"
	if plain := c.Lookalike(); plain != 0 && plain != '"' {
		help += "; type " + character.Describe(plain) + " instead"
	}
	return Typo{
		Length: len(literal), Meant: token.String, Code: codes.StringCharacter,
		Mark: Mark{bad, bad + c.Size, "a string cannot hold " + c.String()}, Help: help,
	}, true
}

// misquoted finds a string between quotes of the wrong kind, of which the first is opening.
func misquoted(rest string, opening character.Character) (t Typo, found bool) {
	if strings.IndexByte("'`\"", opening.Plain()) < 0 {
		return t, false
	}
	for n := opening.Size; n < min(len(rest), 4*token.MaxLength) && rest[n] != '\n'; {
		c := character.At(rest[n:])
		n += c.Size
		isApostrophe := c.Plain() == '\'' && scan.IsWord(rest[n:])
		if c.Plain() == opening.Plain() && !isApostrophe {
			return whole(n, token.String, codes.WrongQuotes, "a string cannot start with "+opening.String(), straightQuotes), true
		}
	}
	return t, false
}

// escapedQuote finds a string such as "a \"b\"". As "a\" is a good string, the first \" must be
// followed by something that cannot follow one.
func escapedQuote(rest string) (t Typo, found bool) {
	inside, after, _ := strings.Cut(rest[1:min(len(rest), 2*token.MaxLength)], `"`)
	next := strings.TrimLeft(after, " \t\f\n")
	if !strings.HasSuffix(inside, `\`) || strings.Contains(inside, "\n") || next == "" || strings.IndexByte(`,)("`, next[0]) >= 0 {
		return t, false
	}
	end := strings.IndexByte(strings.ReplaceAll(restOfLine(after), `\"`, "  "), '"')
	if end < 0 {
		return t, false
	}
	return Typo{
		Length: len(inside) + 2 + end + 1, Meant: token.String, Code: codes.StringCharacter,
		Mark: Mark{len(inside), len(inside) + 2, "a string cannot hold a double quote"},
		Help: "a backslash escapes nothing; use single quotes inside the string",
	}, true
}

// brokenString finds a string that is carried over to the next line.
func brokenString(rest string) (t Typo, found bool) {
	inside, after, _ := strings.Cut(rest[1:min(len(rest), 2*token.MaxLength)], `"`)
	endsArgument := strings.HasPrefix(after, ");") || strings.HasPrefix(after, ",")
	if strings.Count(inside, "\n") != 1 || !endsArgument || strings.Count(restOfLine(after), `"`)%2 != 0 {
		return t, false
	}
	return Typo{
		Length: len(inside) + 2, Meant: token.String, Code: codes.UnclosedString,
		Mark: Mark{0, 1 + len(restOfLine(inside)), "a string must end on the line where it starts"},
		Help: "close it here, and give WRITE the rest as another string",
	}, true
}
