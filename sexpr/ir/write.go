package ir

import (
	"io"
	"strings"

	"pcat/internal/printable"
	"pcat/sexpr"
)

const (
	indent       = 2
	tempsPerLine = 12
	longestText  = 65_000 // in one string, so that it fits a token
)

// Write writes a verified program as text, an operation a line. If source is
// not nil, its lines are quoted in comments, each above the code that came from it.
func Write(w io.Writer, program *Program, source []byte) error {
	out := writer{Writer: sexpr.NewWriter(w), source: printable.LinesOf(source), helps: program.Helps}
	out.open("ir")
	if program.LowerCase {
		out.annotation(":words", "lower")
	}
	if program.DumpsAll {
		out.annotation(":dump", "all")
	}
	for _, t := range program.Types {
		out.typeDeclaration(t)
	}
	for _, proc := range program.Procs {
		out.proc(proc, program.Procs[0])
	}
	out.Close()
	out.NewLine(0)
	return out.Flush()
}

type writer struct {
	*sexpr.Writer
	source printable.Lines
	helps  []string
	line   int32 // of the last operation, which the next has too unless it says otherwise
}

func (w *writer) open(words ...string) {
	w.Open()
	for _, word := range words {
		w.Atom(word)
	}
}

// openLine starts a list on a line of its own, so many levels deep.
func (w *writer) openLine(depth int, words ...string) {
	w.NewLine(depth * indent)
	w.open(words...)
}

func (w *writer) annotation(key, word string) {
	w.Atom(key)
	w.Atom(word)
}

func (w *writer) sourceName(name string) {
	if name != "" {
		w.Atom(":name")
		w.Quoted(name)
	}
}

func (w *writer) typeDeclaration(t *Aggregate) {
	w.openLine(1, t.Form.String(), t.Name)
	if t.HasElements() {
		w.Atom(t.Elem.String())
	}
	if t.Form == Vector {
		w.Int(int(t.Low))
		w.Int(int(t.High))
	}
	if t.Index != Int {
		w.annotation(":index", t.Index.String())
	}
	w.sourceName(t.Source)
	for _, field := range t.Fields {
		w.openLine(2, field.Type.String(), field.Name)
		w.Close()
	}
	w.Close()
}

func (w *writer) proc(p, main *Proc) {
	w.openLine(1, "proc", p.Name)
	w.sourceName(p.Source)
	w.line = 0
	w.lineNumber(p.Span.Line)
	if p != main && p.Within != main {
		w.openLine(2, "within", p.Within.Name)
		w.Close()
	}
	if p.Result != nil {
		w.openLine(2, "result", p.Result.String())
		w.Close()
	}
	w.variables(p.Vars)
	for _, block := range p.Blocks {
		w.openLine(2, "block", block.Label)
		for i := range block.Instrs {
			w.instr(&block.Instrs[i], block.Index == 0 && i == 0)
		}
		w.Close()
	}
	w.Close()
}

// variables gives each variable of the source a line, and lists the temporaries by type.
func (w *writer) variables(vars []*Var) {
	var types []Type
	temps := map[Type][]string{}
	for _, v := range vars {
		if v.Kind != Temp || v.Source != "" {
			w.openLine(2, v.Kind.String(), v.Type.String(), v.Name)
			w.sourceName(v.Source)
			w.Close()
		} else if temps[v.Type] = append(temps[v.Type], v.Name); len(temps[v.Type]) == 1 {
			types = append(types, v.Type)
		}
	}
	for _, t := range types {
		w.openLine(2, "temp", t.String())
		for i, name := range temps[t] {
			if i > 0 && i%tempsPerLine == 0 {
				w.NewLine(3 * indent)
			}
			w.Atom(name)
		}
		w.Close()
	}
}

func (w *writer) instr(in *Instr, isFirst bool) {
	if line := in.Span.Line; line != w.line || isFirst {
		if text := w.source.At(line); text != "" {
			w.NewLine(3 * indent)
			w.Atom("; " + text)
		}
	}
	w.openLine(3, in.Op.String())
	for _, arg := range in.Args {
		w.operand(arg)
	}
	w.lineNumber(in.Span.Line)
	if in.Help > 0 {
		w.Atom(":help")
		w.Quoted(w.helps[in.Help-1])
	}
	w.Close()
}

func (w *writer) lineNumber(line int32) {
	if line != w.line {
		w.line = line
		w.Atom(":line")
		w.Int(int(line))
	}
}

func (w *writer) operand(operand Operand) {
	switch o := operand.(type) {
	case IntConst:
		w.Int(int(o))
	case Text:
		w.text(string(o))
	case *Element:
		w.open("element")
		w.operand(o.Of)
		w.operand(o.Index)
		w.Close()
	case *Field:
		w.open("field")
		w.operand(o.Of)
		w.Atom(o.Name())
		w.sourceName(o.Source)
		w.Close()
	default:
		w.Atom(o.String())
	}
}

// text writes as chars what a string cannot hold, as it has no escapes.
func (w *writer) text(text string) {
	for {
		i := fittingPart(text)
		if w.Quoted(text[:i]); i == len(text) {
			return
		}
		w.operand(CharConst(text[i]))
		text = text[i+1:]
	}
}

// fittingPart returns how many bytes from the start of text one string can hold.
func fittingPart(text string) int {
	text = text[:min(len(text), longestText)]
	if i := strings.IndexAny(text, "\"\r\n"); i >= 0 {
		return i
	}
	return len(text)
}
