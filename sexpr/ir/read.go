package ir

import (
	"io"
	"slices"

	"pcat/diag"
	"pcat/internal/english"
	"pcat/sexpr"
	"pcat/sexpr/internal/cursor"
)

// Read reads and verifies a program, from text that holds nothing else.
// If the text is at fault, the error is a [diag.List] that gives the place and the rule.
func Read(r io.Reader) (*Program, error) {
	in := newReader(r)
	if in.program(); in.Peek() != sexpr.End || in.Err() != nil {
		in.unexpected("the end of the file after the program's last )")
	}
	return in.verified()
}

// ReadFirst is like [Read], but stops after the program, and returns the text that follows it.
// If that starts with a parenthesis, the program was closed too early, and reading it gives a [diag.List].
func ReadFirst(r io.Reader) (program *Program, rest io.Reader, err error) {
	in := newReader(r)
	in.program()
	if program, err = in.verified(); err != nil {
		return nil, nil, err
	}
	return program, in.Remainder(func(parenthesis string) error {
		d := malformed(in.Here(), codeSyntax, "found %s after the program's last )", parenthesis)
		d.Help = "a ) too many has closed the program early"
		return diag.List{d}
	}), nil
}

// A reader has a method for each production. It resolves names, and leaves the other rules to the verifier.
type reader struct {
	tokens
	built     Program
	positions positions

	types table[Aggregate]
	procs table[Proc]
	vars  map[scopedName[Proc]]*Var
	field map[scopedName[Aggregate]]int

	// The rest is about the procedure being read.
	current *Proc
	blocks  table[Block]
	line    int32 // of the last operation

	hasWithin       bool
	hasResultInCall bool // whether the operation being read looks like a call that was meant to be a callfn
}

type scopedName[Owner any] struct {
	owner *Owner
	name  string
}

func newReader(r io.Reader) *reader {
	return &reader{
		tokens:    tokens{Cursor: cursor.New(r)},
		positions: positions{map[*Named]diag.Span{}, map[*Block][]diag.Span{}},
		types:     table[Aggregate]{noun: "type"},
		procs:     table[Proc]{noun: "procedure"},
		vars:      map[scopedName[Proc]]*Var{},
		field:     map[scopedName[Aggregate]]int{},
	}
}

func (r *reader) verified() (*Program, error) {
	if r.err == nil {
		r.err = verify(&r.built, r.positions)
	}
	if r.err != nil {
		return nil, r.err
	}
	return &r.built, nil
}

// program = (ir {type} proc {proc})
func (r *reader) program() {
	if !r.root() {
		return
	}
	notes := annotations{program: &r.built}
	for r.more(&notes) {
		keyword := r.open("a type or a procedure")
		switch form := slices.Index(formKeywords[:], keyword); {
		case keyword == "proc":
			r.types.close(&r.tokens)
			r.proc()
		case form >= 0 && len(r.built.Procs) == 0:
			r.typeDeclaration(Form(form))
		case form >= 0:
			r.fail(r.last, codeStructure, "this %s comes after a procedure", keyword).Help = "declare every type before the first procedure"
		default:
			r.wrongKeyword("array, record, vector, struct or proc", keyword)
		}
	}
	r.types.close(&r.tokens)
	r.procs.close(&r.tokens)
}

// root reads the start of a program, or says what the text is instead.
func (r *reader) root() bool {
	opened := r.Accept(sexpr.Open)
	switch found := r.found(); {
	case opened && found == "ir":
		r.Next()
	case !opened && r.Peek() == sexpr.End:
		r.fail(diag.Span{Line: 1, Col: 1}, codeSyntax, "the input is empty; an earlier phase may have failed")
	case opened && found == "BodyDef":
		r.fail(r.Here(), codeSyntax, "this is an AST; put it through pcat-lower first")
	default:
		r.unexpected("(ir to start the program")
	}
	return r.err == nil
}

// type = (array NAME type-name) | (vector NAME type-name LOW HIGH) | (record NAME {field}) | (struct NAME {field})
func (r *reader) typeDeclaration(form Form) {
	notes := annotations{isOfVector: form == Vector}
	name := r.annotated(&notes).name("a name for the type")
	if slices.Contains(basicNames[:], name) {
		r.reserved(name)
	}
	t := r.types.declare(&r.tokens, name)
	t.Name, t.Form = name, form
	r.built.Types, r.positions.declarations[&t.Named] = append(r.built.Types, t), r.last
	if t.HasElements() {
		t.Elem = r.typeName(&notes)
	}
	if form == Vector {
		t.Low, t.High = r.annotated(&notes).integer("the first index"), r.annotated(&notes).integer("the last index")
	}
	for r.more(&notes) {
		if t.HasElements() {
			r.unexpected(") to close the " + form.String())
		}
		r.component(t)
	}
	t.Source, t.Index = r.sourceName(notes), notes.index
}

// field = (type-name NAME)
func (r *reader) component(t *Aggregate) {
	if !r.Accept(sexpr.Open) {
		r.unexpected("a field, such as (int count)")
	}
	field := Component{Type: r.typeName(nil)}
	field.Name = r.annotated(nil).name("the field's name")
	key := scopedName[Aggregate]{t, field.Name}
	if _, taken := r.field[key]; taken {
		r.fail(r.last, codeName, "%s already has a field %s", t, field.Name)
	}
	r.field[key], t.Fields = len(t.Fields), append(t.Fields, field)
	r.close(nil, "field")
}

func (r *reader) typeName(notes *annotations) Type {
	name := r.annotated(notes).name("a type")
	if basic := slices.Index(basicNames[:], name); basic >= 0 {
		return Basic(basic)
	}
	return r.types.use(&r.tokens, name)
}

// proc = (proc NAME [(within NAME)] [(result type-name)] {variables} block {block})
func (r *reader) proc() {
	var notes annotations
	name := r.annotated(&notes).name("a name for the procedure")
	p := r.procs.declare(&r.tokens, name)
	p.Name, r.positions.declarations[&p.Named] = name, r.last
	if len(r.built.Procs) > 0 {
		p.Within = r.built.Procs[0]
	}
	r.built.Procs = append(r.built.Procs, p)
	r.current, r.blocks, r.hasWithin = p, table[Block]{noun: "label"}, false
	for r.more(&notes) {
		if len(p.Blocks) == 0 {
			r.line = notes.line
		}
		r.procPart(r.open("a declaration or a block"))
	}
	r.blocks.close(&r.tokens)
	p.Source, p.Span.Line = r.sourceName(notes), notes.line
}

func (r *reader) procPart(keyword string) {
	switch kind := slices.Index(varKeywords[:], keyword); {
	case keyword == "block":
		r.block()
	case kind < 0 && keyword != "within" && keyword != "result":
		r.wrongKeyword("within, result, param, ref, var, temp or block", keyword).Help = adviseOnPart(keyword)
	case len(r.current.Blocks) > 0:
		r.fail(r.last, codeStructure, "this %s comes after a block", keyword).Help = "a procedure's declarations come before its first block"
	case keyword == "within" && r.hasWithin, keyword == "result" && r.current.Result != nil:
		r.fail(r.last, codeStructure, "%s has a second %s", r.current, keyword)
	case keyword == "within":
		r.hasWithin = true
		r.current.Within = r.procs.use(&r.tokens, r.annotated(nil).name("the name of a procedure"))
		r.close(nil, keyword)
	case keyword == "result":
		r.current.Result = r.typeName(nil)
		r.close(nil, keyword)
	default:
		r.variables(VarKind(kind))
	}
}

// variables = (param|ref|var|temp type-name {NAME})
func (r *reader) variables(kind VarKind) {
	var notes annotations
	t, first := r.typeName(&notes), len(r.current.Vars)
	for r.more(&notes) {
		key := scopedName[Proc]{r.current, r.name("a name for a variable")}
		if isConstantName(key.name) {
			r.reserved(key.name)
		} else if old := r.vars[key]; old != nil {
			r.redeclared("variable", key.name, r.positions.declarations[&old.Named])
		}
		v := r.current.AddVar(&Var{Named: Named{Name: key.name}, Type: t, Kind: kind})
		r.vars[key], r.positions.declarations[&v.Named] = v, r.last
	}
	if declared := r.current.Vars[first:]; len(declared) == 1 {
		declared[0].Source = r.sourceName(notes)
	} else if notes.name != "" {
		r.fail(notes.nameAt, codeSyntax, "this :name is for %s", english.Count(len(declared), "variable")).Help = "declare a variable with a :name alone"
	}
}

// block = (block LABEL {operation})
func (r *reader) block() {
	label := r.annotated(nil).name("a label")
	b, spans := r.current.AddBlock(r.blocks.declare(&r.tokens, label)), []diag.Span{r.last}
	b.Label = label
	for r.more(nil) {
		spans = append(spans, r.Here())
		b.Instrs = append(b.Instrs, r.instr())
	}
	r.positions.blocks[b] = spans
}
