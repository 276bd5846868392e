package trait

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"pcat/testsuite/internal/lexeme"
)

func (p Profile) addEncoding(source []byte) {
	p.addIf(bytes.ContainsRune(source, '\r'), "a carriage return", 0)
	p.addIf(slices.ContainsFunc(source, func(b byte) bool { return b > '~' || b == 0 }), "bytes outside ASCII", 0)
	p.addIf(!bytes.HasSuffix(source, []byte("\n")), "no line end after its last line", 0)
}

// addText adds the traits that a lexer or parser meets, and that a tree does not keep.
func (p Profile) addText(source string) {
	line, previous, touching := 1, "", false
	for _, piece := range lexeme.Split(source) {
		switch {
		case lexeme.IsSpace(piece):
			p.addIf(strings.Contains(piece, "\t"), "a tab", line)
			p.addIf(strings.Count(piece, "\n") > 1, "an empty line", line)
			touching = false
		case isComment(piece):
			p.addComment(piece, line)
			touching = false
		default:
			name := TokenName(piece)
			p.addToken(piece, line)
			if previous != "" {
				p.add(Spelling, TokenName(previous)+" before "+name, line)
			}
			p.addIf(touching && lexeme.IsNumber(previous) && lexeme.IsWord(piece), "a number that touches a word", line)
			previous, touching = piece, true
		}
		line += strings.Count(piece, "\n")
	}
	p.addSize("lines", line, 0, 100, 255)
}

func isComment(piece string) bool { return strings.HasPrefix(piece, "(*") }

func (p Profile) addComment(comment string, line int) {
	inside := comment[2 : len(comment)-2]
	p.add(Construct, "a comment", line)
	p.addIf(strings.Contains(inside, "\n"), "a comment of several lines", line)
	p.addIf(strings.HasSuffix(inside, "*"), "a comment that ends in '**)'", line)
	for _, mark := range []string{"(*", "*", ")", `"`} {
		p.addIf(strings.Contains(inside, mark), "'"+mark+"' inside a comment", line)
	}
	p.addSize("characters in a comment", len(inside), line, 255)
}

func (p Profile) addToken(token string, line int) {
	name := TokenName(token)
	p.add(Construct, name, line)
	switch name {
	case aString:
		inside := token[1 : len(token)-1]
		p.addIf(inside == "", "an empty string", line)
		p.addIf(strings.TrimSpace(inside) != inside, "a blank at either end of a string", line)
		p.addIf(strings.Contains(inside, `\`), "a backslash in a string", line)
		p.addIf(strings.ContainsAny(inside, "%()*;"), "punctuation in a string", line)
		p.addSize("characters in a string", len(inside), line, 80, 250)
	case anInteger, aReal:
		p.addIf(len(token) > 1 && token[0] == '0' && token[1] != '.', "a number with a leading zero", line)
		p.addIf(strings.HasSuffix(token, "."), "a real that ends in its point", line)
		p.addSize("digits in a number", len(token), line, 4, 9)
	case aName:
		p.addIf(isKeyword(strings.ToUpper(token)), "a name that differs from a keyword only in letter case", line)
		p.addIf(strings.ContainsAny(token, "0123456789"), "a digit in a name", line)
		p.addSize("characters in a name", len(token), line, 16, 250)
	}
}

// addSize adds a trait for each of the bounds that size is over.
func (p Profile) addSize(what string, size, line int, bounds ...int) {
	for _, bound := range bounds {
		if size > bound {
			p.add(Use, fmt.Sprintf("more than %d %s", bound, what), line)
		}
	}
}

// The names of the tokens that have many spellings.
const (
	aName     = "a name"
	aString   = "a string"
	anInteger = "an integer literal"
	aReal     = "a real literal"
)

// TokenName gives what students call a piece from [lexeme.Split].
func TokenName(token string) string {
	switch {
	case isKeyword(token), slices.Contains(builtinNames, token):
		return token
	case lexeme.IsWord(token):
		return aName
	case lexeme.IsNumber(token) && strings.Contains(token, "."):
		return aReal
	case lexeme.IsNumber(token):
		return anInteger
	case len(token) > 1 && token[0] == '"':
		return aString
	}
	return "'" + token + "'"
}

var builtinNames = []string{"INTEGER", "REAL", "BOOLEAN", "TRUE", "FALSE", "NIL"}

// Tokens splits source as a lexer would, whatever its faults.
func Tokens(source string) []string {
	return slices.DeleteFunc(lexeme.Split(source), func(piece string) bool { return lexeme.IsSpace(piece) || isComment(piece) })
}

// IsName reports whether a token is a name that the program chose.
func IsName(token string) bool { return TokenName(token) == aName }
