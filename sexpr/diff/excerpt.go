package diff

import (
	"strconv"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/sexpr/tree"
)

// sexprExcerpt returns n's official encoding on one line, shortened to about width bytes.
func sexprExcerpt(n tree.Node, annotated bool, width int) string {
	return abridge.Shorten(width, func(detail int) string {
		e := excerpter{annotated: annotated, width: width, levels: detail, items: detail}
		e.node(n)
		return string(e.text)
	})
}

type excerpter struct {
	text      []byte
	annotated bool
	width     int
	levels    int // how much deeper to go
	items     int // how many of each list to show
}

func (e *excerpter) node(n tree.Node) {
	if e.levels == 0 || len(e.text) > e.width {
		e.word(abridge.Ellipsis)
		return
	}
	e.word("(" + n.Kind())
	e.levels--
	n.Fields(e)
	e.levels++
	if e.annotated {
		e.text = append(e.text, spellNotes(n)...)
	}
	e.text = append(e.text, ')')
}

func (e *excerpter) word(word string) {
	if n := len(e.text); n > 0 && e.text[n-1] != '(' {
		e.text = append(e.text, ' ')
	}
	e.text = append(e.text, word...)
}

func (e *excerpter) Line(span *diag.Span)  { e.Integer(&span.Line) }
func (e *excerpter) Name(name *string)     { e.word(*name) }
func (e *excerpter) Operator(op *tree.Op)  { e.word(op.String()) }
func (e *excerpter) Integer(value *int32)  { e.word(strconv.Itoa(int(*value))) }
func (e *excerpter) Real(spelling *string) { e.Text(spelling) }
func (e *excerpter) Text(text *string)     { e.word(`"` + *text + `"`) }

func (e *excerpter) Child(_ string, child tree.Slot) {
	if n := child.Get(); n != nil {
		e.node(n)
	}
}

func (e *excerpter) Children(_ string, children tree.List) {
	e.word("(")
	for i := range children.Len() {
		if i == e.items || e.levels == 0 || len(e.text) > e.width {
			e.word(abridge.Ellipsis)
			break
		}
		e.node(children.At(i).Get())
	}
	e.text = append(e.text, ')')
}

// spellNotes returns n's annotations as the encoding has them, each after a space.
func spellNotes(n tree.Node) (text string) {
	notes := notesOf(n)
	if notes.HasScope {
		text += " :scope " + strconv.Itoa(int(notes.Scope))
	}
	if notes.Type.Name != "" {
		text += " :type " + notes.Type.String()
	}
	if notes.Coerce {
		text += " :coerce REAL"
	}
	return text
}

// headOf returns n's kind and the words that it holds itself.
func headOf(n tree.Node) string {
	h := head{words: n.Kind()}
	n.Fields(&h)
	return h.words
}

type head struct {
	tree.SkipFields
	words string
}

func (h *head) Name(name *string) { h.words += " " + *name }
