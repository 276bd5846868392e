package parse

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"pcat/diag"
	"pcat/internal/character"
	"pcat/internal/codes"
	"pcat/internal/sourcefile"
	"pcat/lang/abc/internal/scan"
)

const eof scan.Kind = "EOF"

type token struct {
	kind scan.Kind
	diag.Span
	raw          string // as the source has it
	text         string // of a name or a literal, as a tree has it
	followsFault bool   // whether faulty text came just before it, which explains any syntax error here
}

// A lexer gives the scanner's tokens their places, and reports the faults inside them.
type lexer struct {
	scanner   *scan.Scanner
	line, col int32
	last      token
	strayLine int32           // one stray character in a line is enough to report, as most come in pairs
	names     map[string]bool // those so far
	lostBegin bool            // whether a comment has swallowed one, so that an end is left over
	errors    diag.List
}

func (l *lexer) errorf(at diag.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	l.errors = append(l.errors, diag.Diagnostic{Code: code, Span: at, Message: fmt.Sprintf(format, args...)})
	return &l.errors[len(l.errors)-1]
}

func (l *lexer) next() token {
	followsFault := false
	for !l.scanner.Done() && len(l.errors) < sourcefile.MaxErrors {
		t := l.piece()
		switch t.kind {
		case scan.Blank:
		case scan.Comment:
			if l.last.kind != "" && l.last.kind != ";" && l.last.kind != "begin" {
				l.errorf(t.Span, codes.MisplacedComment, "a comment may stand only after `;` or `begin`").Help = "if a statement ends before it, put `;` there"
				t.kind, t.followsFault = ";", true
				l.last = t
				return t
			}
		case scan.EndComment:
			l.endComment(t)
		case scan.UnclosedComment:
			l.errorf(t.Span, codes.UnclosedComment, "this comment never ends").Help = "a comment ends with `;`"
			followsFault = true
		case scan.UnclosedString:
			l.errorf(t.Span, codes.UnclosedString, "this string does not end on its line")
			followsFault = true
		case scan.Stray:
			if !followsFault && t.Line != l.strayLine {
				l.stray(t)
			}
			l.strayLine = t.Line
			followsFault = true
		default:
			t.text, t.followsFault = l.textOf(t), followsFault
			if l.last = t; t.kind == scan.Name {
				l.names[t.text] = true
			}
			return t
		}
	}
	return token{kind: eof, Span: after(l.last), followsFault: followsFault}
}

// after returns the place just past a token.
func after(t token) diag.Span {
	if i := strings.LastIndexByte(t.raw, '\n'); i >= 0 {
		t.Line += int32(strings.Count(t.raw, "\n"))
		t.EndCol = int32(utf8.RuneCountInString(t.raw[i:]))
	}
	return diag.Span{Line: max(t.Line, 1), Col: t.EndCol, EndCol: t.EndCol + 1}
}

func (l *lexer) piece() token {
	var t token
	t.kind, t.raw = l.scanner.Next()
	t.Line, t.Col = l.line, l.col
	for _, c := range t.raw {
		if l.col++; c == '\n' {
			l.line, l.col = l.line+1, 1
		}
	}
	t.Span = t.Through(diag.Span{Line: l.line, EndCol: l.col})
	return t
}

// textOf spells a name or a literal in ASCII, with no layout and no quotes.
func (l *lexer) textOf(t token) string {
	var text string
	switch t.kind {
	case scan.Name:
		if text = withoutLayout(t.raw); scan.Reserved(text) != "" {
			l.errorf(t.Span, codes.KeywordAsName, "without its blanks this name is `%s`, which is a reserved word", text)
		}
	case scan.Integer:
		text = withoutLayout(t.raw)
		if _, err := strconv.ParseInt(text, 10, 32); err != nil {
			l.errorf(t.Span, codes.IntegerTooLarge, "this integer is larger than %d", math.MaxInt32).Help = "add `.0` to make it a real"
			return "0"
		}
	case scan.Real:
		if text = strings.Replace(withoutLayout(t.raw), scan.Ten, "e", 1); text[0] == 'e' {
			text = "1" + text
		}
		if _, err := strconv.ParseFloat(text, 64); err != nil {
			l.errorf(t.Span, codes.RealTooLarge, "this number is larger than any real")
		}
	case scan.String:
		text = l.stringText(t)
	}
	if len(text) > scan.MaxLength {
		l.errorf(t.Span, codes.TokenTooLong, "this token has %d characters, and the limit is %d", len(text), scan.MaxLength)
	}
	return text
}

func withoutLayout(raw string) string { return strings.Join(strings.Fields(raw), "") }

// stringText keeps the quotes of an inner string as ` and ', since a tree is ASCII.
func (l *lexer) stringText(t token) string {
	_, quote := utf8.DecodeRuneInString(t.raw)
	text := strings.ReplaceAll(strings.ReplaceAll(t.raw[quote:len(t.raw)-quote], scan.OpenQuote, "`"), scan.CloseQuote, "'")
	if i := strings.IndexFunc(text, scan.IsNotForString); i >= 0 {
		l.errorf(t.Span, codes.StringCharacter, "a string cannot hold %s", character.At(text[i:])).Help = "a string holds printable ASCII, but no double quote"
	}
	return text
}

func (l *lexer) stray(t token) {
	c := character.At(t.raw)
	if plain := c.Lookalike(); plain != 0 && plain != '\'' {
		l.errorf(t.Span, codes.LookalikeCharacter, "%s cannot be used here", c).Help = "type " + character.Describe(plain) + " instead"
		return
	}
	d := l.errorf(t.Span, codes.BadCharacter, "%s belongs to no token", c)
	switch c.Plain() {
	case '\'', '`':
		d.Help = "write a string as \"text\", and a reserved word without quotes"
	case '_':
		d.Help = "a name has only letters and digits, but it may have blanks between them"
	case '.':
		d.Help = "a point needs a digit after it, as in 1.0"
	case '!', '#', '~':
		d.Help = "write `<>` for unequal, and `not` for negation"
	case '&', '|':
		d.Help = "write `and` or `or`"
	case '%':
		d.Help = "write `div` for integer division, and remainder(a, b) for what is left"
	case '{', '}':
		d.Help = "statements are grouped by `begin` and `end`, and a comment is `comment ... ;`"
	}
	if !utf8.ValidString(t.raw) {
		d.Help = "save the file as UTF-8"
	}
}
