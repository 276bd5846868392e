// Package token names the tokens of Pascal-S, and splits text into them.
package token

import (
	"slices"
	"strings"

	"pcat/diag"
)

// A Token is one word or symbol of a program.
type Token struct {
	Kind Kind
	Span diag.Span
	Text string // as the source spells it
}

// MaxLength is the limit on a name, a number and a string, in bytes.
const MaxLength = 10_000

// A Kind is a class of tokens. Each keyword and symbol is a class of its own.
type Kind uint8

// The kinds. The keywords are in alphabetical order.
const (
	EOF Kind = iota
	ID
	Integer
	Real
	Char
	String

	And
	Array
	Begin
	Case
	Const
	Div
	Do
	Downto
	Else
	End
	For
	Function
	If
	Mod
	Not
	Of
	Or
	Procedure
	Program
	Record
	Repeat
	Then
	To
	Type
	Until
	Var
	While

	Assign
	Range
	NotEqual
	LessEqual
	GreaterEqual
	Less
	Greater
	Equal
	Plus
	Minus
	Star
	Slash
	LeftParen
	RightParen
	LeftBracket
	RightBracket
	Comma
	Semicolon
	Colon
	Period

	// These are pieces of text, but no tokens.
	Blank
	Comment
	UnclosedComment
	UnclosedString
	Stray
)

var names = [...]string{
	"EOF", "ID", "INTEGER", "REAL", "CHAR", "STRING",
	"and", "array", "begin", "case", "const", "div", "do", "downto", "else", "end", "for", "function", "if", "mod",
	"not", "of", "or", "procedure", "program", "record", "repeat", "then", "to", "type", "until", "var", "while",
	":=", "..", "<>", "<=", ">=", "<", ">", "=", "+", "-", "*", "/", "(", ")", "[", "]", ",", ";", ":", ".",
	"blank", "comment", "unclosed comment", "unclosed string", "stray character",
}

// String returns a keyword or symbol itself, and the name of any other kind.
func (k Kind) String() string { return names[k] }

// HasText reports whether tokens of the kind differ from each other.
func (k Kind) HasText() bool { return ID <= k && k <= String }

// IsKeyword reports whether the kind is a reserved word.
func (k Kind) IsKeyword() bool { return And <= k && k <= While }

// OfWord returns the keyword that a word is, in any letter case, or else ID.
func OfWord(word string) Kind {
	if i, found := slices.BinarySearch(names[And:While+1], strings.ToLower(word)); found {
		return And + Kind(i)
	}
	return ID
}

// Is reports whether the token is the given name, which is in lower case.
func (t Token) Is(name string) bool { return t.Kind == ID && strings.EqualFold(t.Text, name) }

// A Set is some kinds of token: a bit, 1<<kind, for each.
type Set uint64

// Has reports whether k is in the set.
func (s Set) Has(k Kind) bool { return s&(1<<k) != 0 }
