package ir

import (
	"slices"

	"pcat/diag"
)

// IsReserved reports whether a word is a constant or a basic type, so that a lowering should not use it as a name.
func IsReserved(word string) bool {
	return isConstantName(word) || slices.Contains(basicNames[:], word)
}

func isConstantName(word string) bool { return word == "true" || word == "false" || word == "nil" }

func isName(word string) bool {
	for i, c := range []byte(word) {
		isLetter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' || c == '%' || c == '@'
		if !isLetter && (i == 0 || c < '0' || c > '9') {
			return false
		}
	}
	return word != ""
}

// A table holds the types, procedures or blocks being read. They may be used before they are declared.
type table[T any] struct {
	noun     string
	entries  map[string]*entry[T]
	awaited  []*entry[T] // those that were used first
	isClosed bool        // whether it is too late to declare one
}

type entry[T any] struct {
	name       string
	value      *T
	at         diag.Span // of its declaration or, until there is one, of its first use
	isDeclared bool
}

func (t *table[T]) entry(name string, at diag.Span) (e *entry[T], isNew bool) {
	if e = t.entries[name]; e != nil {
		return e, false
	}
	if t.entries == nil {
		t.entries = map[string]*entry[T]{}
	}
	e = &entry[T]{name: name, value: new(T), at: at}
	t.entries[name] = e
	return e, true
}

// use returns what the name that was just read stands for.
func (t *table[T]) use(in *tokens, name string) *T {
	e, isNew := t.entry(name, in.last)
	if isNew {
		t.awaited = append(t.awaited, e)
	}
	if t.isClosed {
		t.close(in)
	}
	return e.value
}

// declare returns the value to fill in for the name that was just read.
func (t *table[T]) declare(in *tokens, name string) *T {
	e, _ := t.entry(name, in.last)
	if e.isDeclared {
		in.redeclared(t.noun, name, e.at)
	}
	e.at, e.isDeclared = in.last, true
	return e.value
}

// declared returns what has been declared under the name so far, or nil.
func (t *table[T]) declared(name string) *T {
	if e := t.entries[name]; e != nil && e.isDeclared {
		return e.value
	}
	return nil
}

// close reports the first name that was used but never declared.
func (t *table[T]) close(in *tokens) {
	for _, e := range t.awaited {
		if !e.isDeclared {
			d := in.fail(e.at, codeName, "there is no %s %s", t.noun, abridged(e.name))
			if t.noun == "type" {
				d.Help = "a type comes before the names that have it, and is int, real, bool, char, or one declared before the first procedure"
			}
			break
		}
	}
	t.awaited, t.isClosed = nil, true
}

func (t *tokens) redeclared(noun, name string, first diag.Span) {
	d := t.fail(t.last, codeName, "there is already a %s %s", noun, name)
	d.Related = []diag.Related{{Span: first, Message: "the first is here"}}
	d.Help = "give one of them another name, such as " + name + "_2"
}

func (t *tokens) reserved(name string) {
	t.fail(t.last, codeName, "%s has a meaning already, so it cannot be declared", name).Help =
		"call it " + name + `_2, and add :name "` + name + `" for messages`
}
