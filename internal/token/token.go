// Package token names PCAT's tokens.
package token

import (
	"iter"
	"math/bits"
	"slices"

	"pcat/diag"
)

// A Token is one word or symbol of a program.
type Token struct {
	Kind Kind
	Span diag.Span
	Text string // as the source spells it
}

// MaxLength is the limit on a name, a real literal, and the inside of a string.
const MaxLength = 255

// A Kind is a class of tokens. Each keyword and symbol is a class of its own.
type Kind uint8

// The kinds.
const (
	EOF Kind = iota
	ID
	Integer
	Real
	String

	And
	Array
	Begin
	By
	Div
	Do
	Else
	Elsif
	End
	Exit
	For
	If
	Is
	Loop
	Mod
	Not
	Of
	Or
	Procedure
	Program
	Read
	Record
	Return
	Then
	To
	Type
	Var
	While
	Write

	Assign
	Plus
	Minus
	Star
	Slash
	Less
	LessEqual
	Greater
	GreaterEqual
	Equal
	NotEqual
	Colon
	Semicolon
	Comma
	Dot
	LParen
	RParen
	LBracket
	RBracket
	LBrace
	RBrace
	LArray
	RArray

	// Text that is no token. The scanner gives these, and they never reach a parser.
	Blank
	Comment
	UnclosedComment
	UnclosedString
	Stray // a character that starts no token

	// Count is the number of kinds.
	Count
)

var names = [Count]string{
	EOF: "EOF", ID: "ID", Integer: "INTEGER", Real: "REAL", String: "STRING",

	And: "AND", Array: "ARRAY", Begin: "BEGIN", By: "BY", Div: "DIV", Do: "DO", Else: "ELSE", Elsif: "ELSIF",
	End: "END", Exit: "EXIT", For: "FOR", If: "IF", Is: "IS", Loop: "LOOP", Mod: "MOD", Not: "NOT", Of: "OF",
	Or: "OR", Procedure: "PROCEDURE", Program: "PROGRAM", Read: "READ", Record: "RECORD", Return: "RETURN",
	Then: "THEN", To: "TO", Type: "TYPE", Var: "VAR", While: "WHILE", Write: "WRITE",

	Assign: ":=", Plus: "+", Minus: "-", Star: "*", Slash: "/",
	Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=", Equal: "=", NotEqual: "<>",
	Colon: ":", Semicolon: ";", Comma: ",", Dot: ".", LParen: "(", RParen: ")",
	LBracket: "[", RBracket: "]", LBrace: "{", RBrace: "}", LArray: "[<", RArray: ">]",

	Blank: "BLANK", Comment: "COMMENT", UnclosedComment: "UNCLOSED-COMMENT", UnclosedString: "UNCLOSED-STRING", Stray: "STRAY",
}

// String returns the kind's name in a token listing. A keyword or symbol is its own name.
func (k Kind) String() string { return names[k] }

// Named returns the kind that [Kind.String] calls name.
func Named(name string) (k Kind, found bool) {
	i := slices.Index(names[:], name)
	return Kind(max(i, 0)), i >= 0
}

// HasText reports whether tokens of this kind differ in their text: names and literals.
func (k Kind) HasText() bool { return ID <= k && k <= String }

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return And <= k && k <= Write }

// IsGap reports whether k is white space or a comment, which only separate tokens.
func (k Kind) IsGap() bool { return k == Blank || k == Comment }

// IsRelation reports whether k is a comparison operator.
func (k Kind) IsRelation() bool { return Less <= k && k <= NotEqual }

// OfWord returns the keyword that word spells, or ID.
func OfWord(word string) Kind {
	if len(word) < 2 || word[1] < 'A' || word[1] > 'Z' {
		return ID
	}
	for k := firstKeyword[word[0]]; k.IsKeyword() && names[k][0] == word[0]; k++ {
		if names[k] == word {
			return k
		}
	}
	return ID
}

// firstKeyword gives the first keyword that starts with each letter. They are in alphabetical order.
var firstKeyword = [256]Kind{
	'A': And, 'B': Begin, 'D': Div, 'E': Else, 'F': For, 'I': If, 'L': Loop, 'M': Mod,
	'N': Not, 'O': Of, 'P': Procedure, 'R': Read, 'T': Then, 'V': Var, 'W': While,
}

// Symbol returns the longest operator or delimiter at the start of text, or EOF if there is none.
func Symbol(text string) Kind {
	if len(text) >= 2 {
		switch text[:2] {
		case ":=":
			return Assign
		case "<=":
			return LessEqual
		case ">=":
			return GreaterEqual
		case "<>":
			return NotEqual
		case "[<":
			return LArray
		case ">]":
			return RArray
		}
	}
	return oneCharacter[text[0]]
}

var oneCharacter = [256]Kind{
	'+': Plus, '-': Minus, '*': Star, '/': Slash, '<': Less, '>': Greater, '=': Equal,
	':': Colon, ';': Semicolon, ',': Comma, '.': Dot,
	'(': LParen, ')': RParen, '[': LBracket, ']': RBracket, '{': LBrace, '}': RBrace,
}

// A Set is a set of kinds.
type Set uint64

// PhraseEnds are the tokens that end a statement, a declaration or the heading of one.
const PhraseEnds Set = 1<<Semicolon | 1<<Is | 1<<Begin | 1<<Then | 1<<Else | 1<<Do | 1<<Loop

// SetOf returns the set of the given kinds.
func SetOf(kinds ...Kind) (s Set) {
	for _, k := range kinds {
		s |= 1 << k
	}
	return s
}

// Has reports whether k is in the set.
func (s Set) Has(k Kind) bool { return s&(1<<k) != 0 }

// All yields the members of the set, in order.
func (s Set) All() iter.Seq[Kind] {
	return func(yield func(Kind) bool) {
		for rest := uint64(s); rest != 0 && yield(Kind(bits.TrailingZeros64(rest))); {
			rest &= rest - 1
		}
	}
}
