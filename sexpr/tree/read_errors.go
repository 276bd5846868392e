package tree

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/internal/abridge"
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
	r.Stop()
}

func (r *reader) unexpected(expected string) {
	if r.err == nil {
		r.mismatch(expected, r.found(), "")
	}
}

func (r *reader) mismatch(expected, found, help string) {
	if r.Peek() == sexpr.End {
		help = "a ) is missing, or the phase that wrote this stopped part way"
	}
	r.fail(r.malformed("expected "+expected+", found "+found, help))
}

func (r *reader) malformed(message, help string) diag.Diagnostic {
	d := diag.Diagnostic{
		Class: diag.Malformed, Code: codeMalformed, Span: r.Here(), Message: "malformed AST: " + message, Help: help,
	}
	if len(r.path) > 0 {
		d.Details = []string{"path: " + r.describePath(), "production: " + r.grammar.production(r.current().node)}
	}
	return d
}

// found describes the current token.
func (r *reader) found() string {
	switch r.Peek() {
	case sexpr.Open:
		return "("
	case sexpr.Close:
		return ")"
	case sexpr.End:
		return "the end of the file"
	}
	quoted := strconv.Quote(abridge.Word(string(r.Bytes())))
	if r.Peek() == sexpr.String {
		return "the string " + quoted
	}
	return strings.Trim(quoted, `"`)
}

// wrongNode explains why the text does not start a node for the slot. Opened says whether a parenthesis was read.
func (r *reader) wrongNode(slot Slot, opened bool) {
	if r.err != nil || len(r.path) == 0 && r.notAST(opened) {
		return
	}
	rule := r.grammar.ruleOf(slot)
	kinds, found := rule.kinds(), r.found()
	help := "here the grammar allows " + strings.Join(kinds, ", ")
	switch {
	case !opened && r.Peek() == sexpr.Atom && slices.Contains(kinds, found) && len(r.path) > 0 && r.current().index == 1:
		help = "a list has parentheses of its own, even around one item: ((" + found + " ...))"
	case opened && r.Peek() == sexpr.Open && slices.Contains(kinds, sequenceKind):
		help = "a sequence of statements is (SeqSt (...))"
	case opened && r.grammar.isA("lvalue", found) && slices.Contains(kinds, valueKind):
		help = "an l-value that is used as an expression is wrapped: (LvalExp (" + found + " ...))"
	}
	if opened && r.Peek() != sexpr.End {
		found = "(" + found
	}
	article := "a "
	if strings.ContainsAny(rule.Name[:1], "aeil") { // "lvalue" is said "el-value"
		article = "an "
	} else if strings.HasSuffix(rule.Name, "s") {
		article = ""
	}
	r.mismatch(article+rule.Name, found, help)
}

// notAST recognises, from its first word, a file that is no attempt at an AST.
func (r *reader) notAST(opened bool) bool {
	d := diag.Diagnostic{Class: diag.Malformed, Span: diag.Span{Line: 1, Col: 1}}
	switch found := r.found(); {
	case !opened && r.Peek() == sexpr.End:
		d.Code, d.Message = codeEmpty, "the input is empty, with no AST; an earlier phase may have failed"
	case !opened && startsSource(found), opened && strings.HasPrefix(found, "*"):
		d.Code, d.Message = codeSourceForAST, "this is source, not an AST; put it through pcat-parse first"
	case opened && found == "ir":
		d.Code, d.Message = codeMalformed, "this is IR, not an AST; give it to pcat-interp, pcat-emit, pcat-build or pcat-ppr"
	default:
		return false
	}
	r.fail(d)
	return true
}

// startsSource reports whether the word starts a program or a comment, in any of our languages.
func startsSource(word string) bool {
	return slices.Contains([]string{"program", "begin", "comment"}, strings.ToLower(word)) || strings.HasPrefix(word, "{") || strings.HasPrefix(word, "//")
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
