package trait

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"pcat/internal/scan"
	"pcat/internal/token"
)

func (p Profile) addEncoding(source []byte) {
	p.addIf(bytes.ContainsRune(source, '\r'), "a carriage return", 0)
	p.addIf(slices.ContainsFunc(source, func(b byte) bool { return b > '~' || b == 0 }), "bytes outside ASCII", 0)
	p.addIf(!bytes.HasSuffix(source, []byte("\n")), "no line end after its last line", 0)
}

// addText adds the traits that a lexer or parser meets, and that a tree does not keep.
func (p Profile) addText(source string) {
	line, previous, touching := 1, "", false
	for kind, piece := range scan.Pieces(source) {
		switch kind {
		case token.Blank:
			p.addIf(strings.Contains(piece, "\t"), "a tab", line)
			p.addIf(strings.Count(piece, "\n") > 1, "an empty line", line)
			touching = false
		case token.Comment:
			p.addComment(piece, line)
			touching = false
		default:
			name := TokenName(piece)
			p.addToken(piece, line)
			if previous != "" {
				p.add(Spelling, TokenName(previous)+" before "+name, line)
			}
			p.addIf(touching && scan.IsNumber(previous) && scan.IsWord(piece), "a number that touches a word", line)
			previous, touching = piece, true
		}
		line += strings.Count(piece, "\n")
	}
	p.addSize("lines", line, 0, 100, 255)
}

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

func (p Profile) addToken(piece string, line int) {
	name := TokenName(piece)
	p.add(Construct, name, line)
	switch name {
	case aString:
		inside := piece[1 : len(piece)-1]
		p.addIf(inside == "", "an empty string", line)
		p.addIf(strings.TrimSpace(inside) != inside, "a blank at either end of a string", line)
		p.addIf(strings.Contains(inside, `\`), "a backslash in a string", line)
		p.addIf(strings.ContainsAny(inside, "%()*;"), "punctuation in a string", line)
		p.addSize("characters in a string", len(inside), line, 80, 250)
	case anInteger, aReal:
		p.addIf(len(piece) > 1 && piece[0] == '0' && piece[1] != '.', "a number with a leading zero", line)
		p.addIf(strings.HasSuffix(piece, "."), "a real that ends in its point", line)
		p.addSize("digits in a number", len(piece), line, 4, 9)
	case aName:
		p.addIf(isKeyword(strings.ToUpper(piece)), "a name that differs from a keyword only in letter case", line)
		p.addIf(strings.ContainsAny(piece, "0123456789"), "a digit in a name", line)
		p.addSize("characters in a name", len(piece), line, 16, 250)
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

// TokenName gives what students call a piece from [scan.Pieces].
func TokenName(piece string) string {
	switch {
	case isKeyword(piece), slices.Contains(builtinNames, piece):
		return piece
	case scan.IsWord(piece):
		return aName
	case scan.IsNumber(piece) && strings.Contains(piece, "."):
		return aReal
	case scan.IsNumber(piece):
		return anInteger
	case len(piece) > 1 && piece[0] == '"':
		return aString
	}
	return "'" + piece + "'"
}

var builtinNames = []string{"INTEGER", "REAL", "BOOLEAN", "TRUE", "FALSE", "NIL"}

// Tokens splits source as a lexer would, whatever its faults.
func Tokens(source string) (tokens []string) {
	for kind, piece := range scan.Pieces(source) {
		if !kind.IsGap() {
			tokens = append(tokens, piece)
		}
	}
	return tokens
}

// IsName reports whether a token is a name that the program chose.
func IsName(piece string) bool { return TokenName(piece) == aName }
