package ir

import (
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/sexpr"
)

// operation = (NAME {operand})
func (r *reader) instr() Instr {
	name := r.open("an operation")
	op, found := opNamed(name)
	if !found {
		r.fail(r.last, codeSyntax, "there is no operation %s", abridged(name)).Help = adviseOnOperation(name)
		return Instr{}
	}
	in, notes := Instr{Op: op}, annotations{line: r.line}
	for r.more(&notes) {
		letter, _ := operations[op].operand(len(in.Args))
		if len(in.Args) == 0 {
			r.hasResultInCall = op == OpCall && r.vars[scopedName[Proc]{r.current, string(r.Bytes())}] != nil
		}
		in.Args = append(in.Args, r.operand(letter))
	}
	r.line, in.Span.Line = notes.line, notes.line
	if notes.help != "" {
		in.Help = r.built.AddHelp(notes.help)
	}
	return in
}

// operand reads what a letter of the table stands for. Values, places and strings look alike, so the verifier tells them apart.
func (r *reader) operand(letter byte) Operand {
	switch {
	case letter == 'L' || letter == 'M':
		return r.blocks.use(&r.tokens, r.name("a label"))
	case letter == 'F':
		return r.procs.use(&r.tokens, r.name("the name of a procedure"))
	case letter == 'E':
		return Code(r.word("the code of an error, such as missing-return"))
	case r.Peek() == sexpr.String:
		defer r.Next()
		return Text(r.Bytes())
	}
	operand, _ := r.valueOrPlace(0)
	return operand
}

// place = NAME | NAME.NAME | (element place value) | (field place NAME)
//
// The type is nil if it is unknown, which the verifier will explain.
func (r *reader) valueOrPlace(depth int) (Operand, Type) {
	if r.Peek() != sexpr.Open {
		operand := r.atom(r.word("a value or a place"))
		return operand, TypeOf(operand)
	}
	keyword := r.open("a place")
	if keyword != "element" && keyword != "field" {
		r.wrongKeyword("element or field", keyword).Help = "an operand is never an operation; give that its own line, and its result a temp"
	} else if depth >= MaxDepth {
		r.fail(r.last, codeStructure, "this place is nested more than %d deep", MaxDepth)
	}
	if r.err != nil {
		return Nil{}, nil
	}
	var notes annotations
	r.annotations(&notes)
	of, ofType := r.valueOrPlace(depth + 1)
	r.annotations(&notes)
	aggregate, _ := ofType.(*Aggregate)
	if keyword == "field" {
		return r.fieldOf(of, aggregate, notes)
	}
	index, _ := r.valueOrPlace(depth + 1)
	if r.close(nil, keyword); aggregate == nil {
		return &Element{of, index}, nil
	}
	return &Element{of, index}, aggregate.Elem
}

func (r *reader) fieldOf(of Operand, t *Aggregate, notes annotations) (Operand, Type) {
	name := r.name("the name of a field")
	index, found := r.field[scopedName[Aggregate]{t, name}]
	switch {
	case r.err != nil:
	case t == nil || t.HasElements():
		r.fail(r.last, codeType, "%s has no field %s, as it is not a record or a struct", abridged(of.String()), name)
	case !found:
		r.fail(r.last, codeName, "%s %s has no field %s", t.Form, t, name)
	}
	if r.close(&notes, "field"); r.err != nil {
		return Nil{}, nil
	}
	return &Field{Of: of, Type: t, Index: index, Source: notes.name}, t.Fields[index].Type
}

// atom makes an operand of the word just read.
func (r *reader) atom(word string) Operand {
	switch {
	case r.err != nil, word == "nil":
		return Nil{}
	case word == "true", word == "false":
		return BoolConst(word == "true")
	case word[0] == '#':
		code, err := strconv.ParseUint(word[1:], 10, 8)
		if err != nil {
			r.fail(r.last, codeSyntax, "%s is no char; they go from #0 to #255", abridged(word))
		}
		return CharConst(code)
	case strings.ContainsRune("0123456789+-.", rune(word[0])):
		return r.number(word)
	}
	return r.variable(word)
}

func (r *reader) number(word string) Operand {
	if !strings.ContainsAny(word, ".eE") {
		return IntConst(r.parseInteger(word))
	}
	x, err := strconv.ParseFloat(word, 64)
	if isDecimal := strings.Trim(word, "0123456789+-.eE") == ""; err != nil || !isDecimal {
		r.fail(r.last, codeSyntax, "%s is no real", abridged(word)).Help = "a real is finite, and is written as 2.0, -0.5 or 1e-9"
	}
	return RealConst(x)
}

func (r *reader) variable(word string) Operand {
	owner, name := r.current, word
	if procName, varName, isOuter := strings.Cut(word, "."); isOuter {
		if owner, name = r.procs.declared(procName), varName; owner == nil {
			r.fail(r.last, codeName, "no procedure %s comes before this one", abridged(procName)).Help =
				"P.x is a variable of a procedure that this one is within; a field is written (field r x)"
			return Nil{}
		}
	}
	switch v := r.vars[scopedName[Proc]{owner, name}]; {
	case !isName(name):
		r.fail(r.last, codeSyntax, "expected a value or a place, found %s", abridged(word)).Help =
			"operands have only blanks between them, and a string is in double quotes"
		return Nil{}
	case v == nil:
		d := r.fail(r.last, codeName, "%s has no variable %s", owner, abridged(name))
		if owner == r.current {
			d.Help = r.adviseOnVariable(name)
		}
		return Nil{}
	case owner == r.current:
		return v
	default:
		return &Outer{owner, v}
	}
}

// annotations are the ":key value" pairs of one list.
type annotations struct {
	line   int32
	name   string
	nameAt diag.Span
	help   string

	program    *Program // if the list is the whole program, which has :words and :dump
	isOfVector bool     // if so, it has :index
	index      Basic
}

// sourceName returns the :name of a declaration. A dump prints it, so it must be a name.
func (r *reader) sourceName(notes annotations) string {
	if notes.name != "" && !isName(notes.name) {
		r.fail(notes.nameAt, codeSyntax, "expected a name after :name, found %s", abridged(notes.name))
	}
	return notes.name
}
