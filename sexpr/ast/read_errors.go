package ast

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/sexpr"
)

const (
	codeMalformed    diag.Code = "malformed-ast"
	codeEmpty        diag.Code = "empty-ast"
	codeSourceForAST diag.Code = "source-for-ast"
	codeTooLarge     diag.Code = "ast-size-limit"
)

// TooLarge returns the diagnostic for AST text of more than [sexpr.MaxSize] bytes.
func TooLarge() diag.Diagnostic {
	return diag.Diagnostic{
		Class: diag.Limit, Code: codeTooLarge, Span: diag.Span{Line: 1},
		Message: "the AST is larger than the limit of 2 GiB",
	}
}

// fail records the first error, and ends the text there.
func (r *reader) fail(d diag.Diagnostic) {
	if r.err != nil {
		return
	}
	switch err := r.Err(); {
	case err == nil:
		r.err = diag.List{d}
	case errors.Is(err, sexpr.ErrTooLarge):
		r.err = diag.List{TooLarge()}
	case errors.Is(err, sexpr.ErrUnclosedString), errors.Is(err, sexpr.ErrLongToken):
		r.err = diag.List{r.malformed(err.Error(), "")}
	default:
		r.err = err
	}
	r.token, r.peeked = sexpr.End, true
}

func (r *reader) unexpected(expected string) {
	if r.err == nil {
		r.mismatch(expected, r.found(), "")
	}
}

func (r *reader) mismatch(expected, found, help string) {
	if r.token == sexpr.End {
		help = "a ) is missing, or the phase that wrote this stopped part way"
	}
	r.fail(r.malformed("expected "+expected+", found "+found, help))
}

func (r *reader) malformed(message, help string) diag.Diagnostic {
	d := diag.Diagnostic{
		Class: diag.Malformed, Code: codeMalformed, Span: r.here(), Message: "malformed AST: " + message, Help: help,
	}
	if len(r.path) > 0 {
		d.Details = []string{"path: " + r.describePath(), "production: " + production(r.current().node)}
	}
	return d
}

// found describes the current token.
func (r *reader) found() string {
	switch r.peek() {
	case sexpr.Open:
		return "("
	case sexpr.Close:
		return ")"
	case sexpr.End:
		return "the end of the file"
	}
	const shown = 40
	text := string(r.Bytes())
	if len(text) > shown {
		text = text[:shown] + "..."
	}
	quoted := strconv.Quote(text)
	if r.token == sexpr.String {
		return "the string " + quoted
	}
	return strings.Trim(quoted, `"`)
}

// wrongNode explains why the text does not start a node for the slot. Opened says
// whether a parenthesis was read; n is the node whose kind came next, if one did.
func (r *reader) wrongNode(slot Slot, opened bool, n Node) {
	if r.err != nil || len(r.path) == 0 && r.notAST(opened) {
		return
	}
	rule := nonterminalOf(slot)
	kinds, found := rule.kinds(), r.found()
	help := "here the grammar allows " + strings.Join(kinds, ", ")
	switch {
	case !opened && r.token == sexpr.Atom && slices.Contains(kinds, found) && len(r.path) > 0 && r.current().index == 1:
		help = "a list has parentheses of its own, even around one item: ((" + found + " ...))"
	case opened && r.token == sexpr.Open && slot.accepts(new(SeqSt)):
		help = "a sequence of statements is (SeqSt (...))"
	case opened && is[Lvalue](n) && slot.accepts(new(LvalExp)):
		help = "an l-value that is used as an expression is wrapped: (LvalExp (" + found + " ...))"
	}
	if opened && r.token != sexpr.End {
		found = "(" + found
	}
	article := "a "
	if strings.ContainsAny(rule.name[:1], "ael") { // "lvalue" is said "el-value"
		article = "an "
	} else if strings.HasSuffix(rule.name, "s") {
		article = ""
	}
	r.mismatch(article+rule.name, found, help)
}

// notAST recognises, from its first word, a file that is no attempt at an AST.
func (r *reader) notAST(opened bool) bool {
	d := diag.Diagnostic{Class: diag.Malformed, Span: diag.Span{Line: 1, Col: 1}}
	switch found := r.found(); {
	case !opened && r.token == sexpr.End:
		d.Code, d.Message = codeEmpty, "the input is empty, with no AST; an earlier phase may have failed"
	case !opened && strings.EqualFold(found, "PROGRAM"), opened && strings.HasPrefix(found, "*"):
		d.Code, d.Message = codeSourceForAST, "this is PCAT source, not an AST; put it through pcat-parse first"
	case opened && found == "ir":
		d.Code, d.Message = codeMalformed, "this is IR, not an AST; give it to pcat-interp, pcat-emit, pcat-build or pcat-ppr"
	default:
		return false
	}
	r.fail(d)
	return true
}

// describePath names the nodes that lead to the current one, such as "BodyDef 2 > body: SeqSt > statement 3: IfSt 5".
func (r *reader) describePath() string {
	const keptAtEachEnd = 5
	var steps []string
	role := ""
	for i, step := range r.path {
		if i < keptAtEachEnd || i >= len(r.path)-keptAtEachEnd {
			steps = append(steps, role+step.node.Kind()+lineSuffix(step.node))
		} else if i == keptAtEachEnd {
			steps = append(steps, "...")
		}
		if role = step.role + ": "; step.index > 0 {
			role = fmt.Sprintf("%s %d: ", step.role, step.index)
		}
	}
	if r.current().role != "" {
		steps = append(steps, strings.TrimSuffix(role, ": "))
	}
	return strings.Join(steps, " > ")
}

func lineSuffix(n Node) string {
	if line := ownLine(n); line > 0 {
		return fmt.Sprintf(" (line %d)", line)
	}
	return ""
}

// ownLine is like Pos, but safe on a node whose children are still to be read.
func ownLine(n Node) int32 {
	var finder lineFinder
	n.Fields(&finder)
	return finder.line
}

type lineFinder struct {
	SkipFields
	line int32
}

func (f *lineFinder) Line(span *diag.Span) { f.line = span.Line }

func (r *reader) tooDeep() {
	var span diag.Span
	for i := len(r.path) - 1; i >= 0 && span.Line == 0; i-- {
		span.Line = ownLine(r.path[i].node)
	}
	r.fail(TooDeep(span))
}
