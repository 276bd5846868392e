package tree

import (
	"bytes"
	"unicode"

	"pcat/sexpr"
)

// notes reads the ":key value" pairs after n's last field, and the closing parenthesis.
func (r *reader) notes(n Node) {
	notes := Notes{At: r.Here()}
	for r.AtKey() {
		key := r.intern(r.Bytes())
		if key == ":scope" && notes.HasScope || key == ":type" && notes.Type.Name != "" {
			r.unexpected("at most one " + key)
		}
		r.Next()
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
			r.Next()
		default:
			if !r.SkipValue() {
				r.unexpected("a value after " + key)
			}
		}
	}
	if notes != (Notes{At: notes.At}) {
		SetNotes(n, new(notes))
	}
	if !r.Accept(sexpr.Close) {
		r.unexpected(") to close the " + n.Kind())
	}
}

func (r *reader) typeName() TypeName {
	if r.atWord() {
		name, digits, declared := bytes.Cut(r.Bytes(), []byte("@"))
		if depth, ok := parseNumber(digits); isTypeName(name) && ok == declared {
			r.Next()
			return TypeName{Name: r.intern(name), Depth: depth}
		}
	}
	r.unexpected("a type such as INTEGER or Row@1 after :type")
	return TypeName{}
}

// isTypeName takes the names of any language. Whether a type has this one is for a checker to say.
func isTypeName(word []byte) bool {
	isForeign := func(c rune) bool {
		return c != '_' && (c > unicode.MaxASCII || !unicode.IsLetter(c) && !unicode.IsDigit(c))
	}
	return len(word) > 0 && !unicode.IsDigit(rune(word[0])) && !bytes.ContainsFunc(word, isForeign)
}
