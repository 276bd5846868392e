package trait

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pcat/internal/syllabus"
	"pcat/internal/text"
	"pcat/lang"
	"pcat/testsuite/internal/subject"
)

func (p Profile) addEncoding(source []byte) {
	p.addIf(bytes.ContainsRune(source, '\r'), "a carriage return", 0)
	p.addIf(slices.ContainsFunc(source, func(b byte) bool { return b > '~' || b == 0 }), "bytes outside ASCII", 0)
	p.addIf(!bytes.HasSuffix(source, []byte("\n")), "no line end after its last line", 0)
}

// addText adds the traits that a lexer or parser meets, and that a tree does not keep.
func (s *surveyor) addText(source string) {
	line, touching := 1, false
	var previous Token
	for class, piece := range s.Pieces(source) {
		switch {
		case class == lang.Blank:
			s.addIf(strings.Contains(piece, "\t"), "a tab", line)
			s.addIf(strings.Count(piece, "\n") > 1, "an empty line", line)
			touching = false
		case isComment(class, piece):
			s.addComment(piece, line)
			touching = false
		default:
			token := s.token(class, piece)
			s.addToken(token, line)
			if previous.Text != "" {
				s.add(Spelling, previous.Name+" before "+token.Name, line)
			}
			isWord := class == lang.Name || class == lang.Keyword
			s.addIf(touching && previous.class == lang.Number && isWord, "a number that touches a word", line)
			previous, touching = token, true
		}
		line += strings.Count(piece, "\n")
	}
	s.addSize("lines", line, 0, 100, 255)
}

// isComment leaves out the first character of a comment that is not closed, which may be a piece by itself.
func isComment(class lang.Class, piece string) bool { return class == lang.Comment && len(piece) > 1 }

func (p Profile) addComment(comment string, line int) {
	inside, isStarred := strings.CutPrefix(comment, "(*")
	inside = strings.TrimSuffix(inside, "*)")
	p.add(Construct, "a comment", line)
	if opening := commentOpening.FindString(comment); !isStarred {
		p.add(Use, "a comment that starts with '"+opening+"'", line)
	}
	p.addIf(strings.Contains(inside, "\n"), "a comment of several lines", line)
	p.addIf(isStarred && strings.HasSuffix(inside, "*"), "a comment that ends in '**)'", line)
	for _, mark := range []string{"(*", "*", ")", `"`} {
		p.addIf(strings.Contains(inside, mark), "'"+mark+"' inside a comment", line)
	}
	p.addSize("characters in a comment", len(inside), line, 255)
}

var commentOpening = regexp.MustCompile(`^(//|\w+|.)`)

func (s *surveyor) addToken(token Token, line int) {
	s.add(Construct, token.Name, line)
	piece := token.Text
	switch token.Name {
	case aString:
		inside := piece[1 : len(piece)-1]
		s.addIf(inside == "", "an empty string", line)
		s.addIf(strings.TrimSpace(inside) != inside, "a blank at either end of a string", line)
		s.addIf(strings.Contains(inside, `\`), "a backslash in a string", line)
		s.addIf(strings.ContainsAny(inside, "%()*;"), "punctuation in a string", line)
		s.addIf(strings.Contains(inside, piece[:1]) || strings.Contains(inside, `"`), "a quote in a string", line)
		s.addSize("characters in a string", len(inside), line, 80, 250)
	case anInteger, aReal:
		s.addIf(len(piece) > 1 && piece[0] == '0' && piece[1] != '.', "a number with a leading zero", line)
		s.addIf(strings.HasSuffix(piece, "."), "a real that ends in its point", line)
		s.addIf(strings.ContainsAny(piece, "eE"), "a real with an exponent", line)
		s.addSize("digits in a number", len(piece), line, 4, 9)
	case aName:
		s.addIf(s.IsKeyword(strings.ToUpper(piece)), "a name that differs from a keyword only in letter case", line)
		s.addIf(strings.ContainsAny(piece, "0123456789"), "a digit in a name", line)
		s.addIf(strings.Contains(piece, "_"), "'_' in a name", line)
		s.addSize("characters in a name", len(piece), line, 16, 250)
	}
	isWord := token.class == lang.Name || token.class == lang.Keyword
	s.addIf(isWord && s.Fold(piece) != piece, "capital letters in a word", line)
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

// A Token is a piece of source that is no blank or comment.
type Token struct {
	Text  string
	Name  string // what students call it
	class lang.Class
}

// IsOwn reports whether the token is a name or a string that the program chose.
func (t Token) IsOwn() bool { return t.Name == aName || t.Name == aString }

// Tokens splits source as a lexer would, whatever its faults.
func Tokens(s subject.Subject, source []byte) (tokens []Token) {
	for class, piece := range s.Pieces(string(text.Decode(source))) {
		if class != lang.Blank && !isComment(class, piece) {
			tokens = append(tokens, namer{s}.token(class, piece))
		}
	}
	return tokens
}

func (v namer) token(class lang.Class, piece string) Token {
	token := Token{Text: piece, Name: "'" + piece + "'", class: class}
	switch {
	case class == lang.Keyword, class == lang.Name && v.isStandard(piece):
		token.Name = v.keyword(piece)
	case class == lang.Name:
		token.Name = aName
	case class == lang.Number && strings.ContainsAny(piece, ".eE"):
		token.Name = aReal
	case class == lang.Number:
		token.Name = anInteger
	case class == lang.String && len(piece) > 1:
		token.Name = aString
	}
	if v.Token != nil {
		token.Name = cmp.Or(v.Token(syllabus.Word{Class: class, Text: piece}), token.Name)
	}
	return token
}
