package parse

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/internal/sourcefile"
	"pcat/lang/pascals/internal/fault"
	"pcat/lang/pascals/internal/token"
)

// A lexer gives the tokens of decoded source, each with its place. For faulty text it
// reports an error, and gives the token that was probably meant, so that parsing can go on.
type lexer struct {
	rest      string
	line, col int32
	previous  token.Kind
	errors    diag.List

	lastFaulty  diag.Span // of the latest faulty text
	isListing   bool      // the tokens are not parsed, so == is just two of them, and no fault
	hasPointers bool      // they are reported only once
}

func newLexer(source string) lexer { return lexer{rest: source, line: 1, col: 1} }

// next returns the next token, or EOF for ever.
func (l *lexer) next() token.Token {
	for {
		if len(l.errors) >= sourcefile.MaxErrors {
			l.rest = ""
		}
		kind, length := token.Next(l.rest)
		if kind == token.Stray || kind == token.UnclosedString || kind == token.UnclosedComment || !l.isListing && startsForeign(l.rest) {
			kind, length = l.explain(typoAt(l.rest, l.previous, kind, length))
		} else if (kind == token.Char || kind == token.String) && !l.isListing {
			if t, found := innerQuote(l.rest, length); found {
				kind, length = l.explain(t)
			}
		}
		t := l.take(kind, length)
		if kind == token.Blank || kind == token.Comment {
			continue
		}
		l.checkLiteral(t)
		if l.previous == token.End && kind == token.Period {
			l.rest = "" // what follows the program is not read
		}
		l.previous = kind
		return t
	}
}

func (l *lexer) take(kind token.Kind, length int) token.Token {
	t := token.Token{Kind: kind, Span: l.spanOf(length), Text: l.rest[:length]}
	l.rest, l.col = l.rest[length:], t.Span.EndCol
	if lastEnd := strings.LastIndexByte(t.Text, '\n'); lastEnd >= 0 {
		l.line += int32(strings.Count(t.Text, "\n"))
		l.col = int32(utf8.RuneCountInString(t.Text[lastEnd:]))
	}
	return t
}

// spanOf returns the place of the next so many bytes, as far as they are on this line.
func (l *lexer) spanOf(length int) diag.Span {
	onLine, _, _ := strings.Cut(l.rest[:length], "\n")
	return diag.Span{Line: l.line, Col: l.col, EndCol: l.col + int32(utf8.RuneCountInString(onLine))}
}

func (l *lexer) explain(t typo) (meant token.Kind, length int) {
	l.lastFaulty = l.spanOf(t.length)
	if isPointer := t.code == codes.FullPascal; !isPointer || !l.hasPointers {
		l.report(l.lastFaulty, t.code, t.number, t.message).Help = t.help
		l.hasPointers = l.hasPointers || isPointer
	}
	return t.meant, t.length
}

// isFaulty reports whether t only stands for the latest faulty text.
func (l *lexer) isFaulty(t token.Token) bool { return t.Span == l.lastFaulty }

// report records an error. The caller may add to the result, until the next error.
func (l *lexer) report(at diag.Span, code diag.Code, number fault.Number, message string) *diag.Diagnostic {
	l.errors = append(l.errors, fault.New(at, code, number, message))
	return &l.errors[len(l.errors)-1]
}

func (l *lexer) checkLiteral(t token.Token) {
	before := len(l.errors)
	switch {
	case l.isFaulty(t):
	case len(t.Text) > token.MaxLength:
		l.report(t.Span, codes.TokenTooLong, fault.None, "a name, number or string may have at most 10,000 bytes")
	case t.Text == "''":
		l.report(t.Span, codes.EmptyString, 38, "a string needs at least one character").Help =
			"for an empty line, use writeln alone; for a quote, write ''''"
	case t.Kind == token.Integer && magnitude(t.Text) > math.MaxInt32 && (l.previous != token.Minus || !isLeastMagnitude(t)):
		l.integerTooLarge(t)
	case t.Kind == token.Real:
		if _, err := strconv.ParseFloat(t.Text, 64); err != nil {
			l.report(t.Span, codes.RealTooLarge, 21, "the real "+abridge.Word(t.Text)+" is too large").Help = "the largest is about 1.79e308"
		}
	}
	if len(l.errors) > before {
		l.lastFaulty = t.Span
	}
}

func (l *lexer) integerTooLarge(t token.Token) {
	l.report(t.Span, codes.IntegerTooLarge, 21, "the integer "+abridge.Word(t.Text)+" is too large").Help =
		"the largest is 2147483647; add .0 to make it a real"
}

// magnitude returns the value of some digits, or the largest int64 if it is more than that.
func magnitude(digits string) int64 {
	value, _ := strconv.ParseInt(digits, 10, 64)
	return value
}

// isLeastMagnitude reports whether t is 2147483648, which is an integer only with a minus sign.
func isLeastMagnitude(t token.Token) bool {
	return t.Kind == token.Integer && magnitude(t.Text) == -math.MinInt32
}
