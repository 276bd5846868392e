package ir

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/internal/printable"
	"pcat/sexpr"
	"pcat/sexpr/internal/cursor"
)

// tokens is the text being read. After the first error it holds only its end, so callers need not check.
type tokens struct {
	cursor.Cursor
	last diag.Span // of the word that was used last
	err  error
}

// open reads a parenthesis, and returns the keyword after it.
func (t *tokens) open(expected string) string {
	if !t.Accept(sexpr.Open) {
		t.unexpected(expected + ", in parentheses")
	}
	return t.word(expected)
}

// more reads any annotations, and reports whether the list has more items. If not, it reads the parenthesis.
func (t *tokens) more(notes *annotations) bool {
	if t.annotations(notes); t.Peek() == sexpr.End {
		t.unexpected(")")
	}
	return t.err == nil && !t.Accept(sexpr.Close)
}

func (t *tokens) close(notes *annotations, keyword string) {
	if t.more(notes) {
		t.unexpected(") to close the " + keyword)
	}
}

// annotations reads ":key value" pairs into notes, which is nil where none means anything.
func (t *tokens) annotations(notes *annotations) {
	for t.AtKey() {
		switch key := t.word("a key"); {
		case key == ":line" && notes != nil:
			if notes.line = t.integer("a line after :line"); notes.line < 0 {
				t.fail(t.last, codeSyntax, "a line cannot be negative")
			}
		case key == ":name" && notes != nil && (t.Peek() == sexpr.String || t.Peek() == sexpr.Atom):
			notes.name, notes.nameAt = string(t.Bytes()), t.Here()
			t.Next()
		case key == ":help" && notes != nil && t.Peek() == sexpr.String:
			notes.help = string(t.Bytes())
			t.Next()
		case key == ":words" && notes != nil && notes.program != nil:
			notes.program.LowerCase = t.either(key, "upper", "lower") == "lower"
		case key == ":dump" && notes != nil && notes.program != nil:
			notes.program.DumpsAll = t.either(key, "set", "all") == "all"
		case key == ":index" && notes != nil && notes.isOfVector:
			notes.index = Basic(slices.Index(basicNames[:], t.either(key, "int", "char", "bool")))
		default:
			if !t.SkipValue() {
				t.unexpected("a value after " + abridged(key))
			}
		}
	}
}

// either reads the value of a key, which is one of the choices.
func (t *tokens) either(key string, choices ...string) string {
	expected := strings.Join(choices, " or ") + " after " + key
	word := t.word(expected)
	if !slices.Contains(choices, word) {
		t.wrongKeyword(expected, word)
		return choices[0]
	}
	return word
}

// annotated reads any annotations that stand before an item, and returns t to read the item from.
func (t *tokens) annotated(notes *annotations) *tokens {
	t.annotations(notes)
	return t
}

func (t *tokens) word(expected string) string {
	if t.Peek() != sexpr.Atom {
		t.unexpected(expected)
		return ""
	}
	t.last = t.Here()
	t.Next()
	return string(t.Bytes())
}

func (t *tokens) name(expected string) string {
	word := t.word(expected)
	if !isName(word) {
		t.fail(t.last, codeSyntax, "expected %s, found %s", expected, abridged(word)).Help =
			"a name has letters, digits, _, % and @, and does not start with a digit"
	}
	return word
}

func (t *tokens) integer(expected string) int32 { return t.parseInteger(t.word(expected)) }

func (t *tokens) parseInteger(word string) int32 {
	n, err := strconv.ParseInt(word, 10, 32)
	if err != nil {
		t.fail(t.last, codeSyntax, "%s is no int; they go from -2147483648 to 2147483647", abridged(word))
	}
	return int32(n)
}

// fail records the first error, and ends the text there. The caller may add to the result.
func (t *tokens) fail(at diag.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	list := diag.List{malformed(at, code, format, args...)}
	switch err := t.Err(); {
	case t.err != nil:
	case err == nil:
		t.err = list
	case errors.Is(err, sexpr.ErrTooLarge):
		t.err = diag.List{TooLarge()}
	case errors.Is(err, sexpr.ErrUnclosedString), errors.Is(err, sexpr.ErrLongToken):
		t.err = diag.List{malformed(t.Here(), codeSyntax, "%v", err)}
	default:
		t.err = err
	}
	t.Stop()
	return &list[0]
}

func (t *tokens) unexpected(expected string) {
	isCutShort := t.Peek() == sexpr.End
	if d := t.fail(t.Here(), codeSyntax, "expected %s, found %s", expected, t.found()); isCutShort {
		d.Help = "a ) is missing, or the phase that wrote this stopped part way"
	}
}

func (t *tokens) wrongKeyword(expected, found string) *diag.Diagnostic {
	return t.fail(t.last, codeSyntax, "expected %s, found %s", expected, abridged(found))
}

// found describes the current token.
func (t *tokens) found() string {
	switch t.Peek() {
	case sexpr.Open:
		return "("
	case sexpr.Close:
		return ")"
	case sexpr.End:
		return "the end of the file"
	case sexpr.String:
		return `the string "` + abridged(string(t.Bytes())) + `"`
	}
	return abridged(string(t.Bytes()))
}

// abridged makes text fit to quote in a message.
func abridged(text string) string { return printable.Line(abridge.Word(text)) }
