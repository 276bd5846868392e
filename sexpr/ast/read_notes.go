package ast

import (
	"bytes"

	"pcat/sexpr"
)

func (r *reader) atKey() bool { return r.peek() == sexpr.Atom && r.Bytes()[0] == ':' }

// notes reads the ":key value" pairs after n's last field, and the closing parenthesis.
func (r *reader) notes(n Node) {
	notes := Notes{At: r.here()}
	for r.atKey() {
		key := r.intern(r.Bytes())
		if key == ":scope" && notes.HasScope || key == ":type" && notes.Type.Name != "" {
			r.unexpected("at most one " + key)
		}
		r.next()
		switch key {
		case ":scope":
			notes.Scope, notes.HasScope = r.number("a depth after :scope"), true
		case ":type":
			notes.Type = r.typeName()
		case ":coerce":
			if !r.atWord() || string(r.Bytes()) != "REAL" {
				r.unexpected("REAL after :coerce")
			}
			notes.Coerce = true
			r.next()
		default:
			r.skipValue(key)
		}
	}
	if notes != (Notes{At: notes.At}) {
		SetNotes(n, new(notes))
	}
	if !r.accept(sexpr.Close) {
		r.unexpected(") to close the " + n.Kind())
	}
}

func (r *reader) typeName() TypeName {
	if r.atWord() {
		name, digits, declared := bytes.Cut(r.Bytes(), []byte("@"))
		if depth, ok := parseNumber(digits); isName(name) && ok == declared {
			r.next()
			return TypeName{Name: r.intern(name), Depth: depth}
		}
	}
	r.unexpected("a type such as INTEGER or Row@1 after :type")
	return TypeName{}
}

// skipValue passes over one s-expression.
func (r *reader) skipValue(key string) {
	for open := 0; ; {
		switch r.peek() {
		case sexpr.Open:
			open++
		case sexpr.Close:
			open--
		case sexpr.End:
			open = -1
		}
		if open < 0 {
			r.unexpected("a value after " + key)
			return
		}
		if r.next(); open == 0 {
			return
		}
	}
}
