package repair

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/english"
	"pcat/internal/token"
)

// foreignKeywords are other languages' words for PCAT's.
var foreignKeywords = [...]struct {
	word  string
	meant token.Kind
}{
	{"ELSEIF", token.Elsif}, {"ELIF", token.Elsif},
	{"ENDIF", token.End}, {"ENDWHILE", token.End}, {"ENDFOR", token.End}, {"ENDLOOP", token.End},
	{"FI", token.End}, {"OD", token.End}, {"DONE", token.End},
	{"FUNCTION", token.Procedure}, {"FUNC", token.Procedure}, {"PROC", token.Procedure}, {"DEF", token.Procedure},
	{"CONST", token.Var}, {"LET", token.Var}, {"STRUCT", token.Record}, {"STEP", token.By}, {"BREAK", token.Exit},
	{"WRITELN", token.Write}, {"PRINT", token.Write}, {"PRINTLN", token.Write}, {"PRINTF", token.Write},
}

// proposeKeywords offers to read a name as the keyword that it resembles.
func (r *recovery) proposeKeywords(at int, enter func(repair)) {
	t := r.token(at)
	if t.Kind != token.ID || len(t.Text) > len("PROCEDURES") {
		return
	}
	word := strings.ToUpper(t.Text)
	if kind := token.OfWord(word); kind != token.ID {
		r.proposeCapitals(at, []token.Kind{kind}, enter)
		r.proposeCapitals(at, r.lineInCapitals(at), enter)
		return
	}
	for kind := range r.state(at).Expected().All() {
		if kind.IsKeyword() && resembles(word, kind) {
			enter(repair{at: at, remove: 1, insert: []token.Kind{kind}, cost: costKeyword, explain: func() diag.Diagnostic {
				return diag.Diagnostic{
					Code: codes.NotAKeyword, Span: t.Span, Message: t.Text + " is not a keyword", Help: "did you mean " + kind.String() + "?",
				}
			}})
		}
	}
}

// proposeName offers to read a keyword as a name, where it is declared as one or has been before.
func (r *recovery) proposeName(at int, enter func(repair)) {
	fix := repair{at: at, remove: 1, insert: []token.Kind{token.ID}, cost: costKeyword}
	fix.explain = func() diag.Diagnostic { return r.keywordAsName(at) }
	if fix.isEcho = r.misused.Has(r.token(at).Kind); fix.isEcho || at == r.pos && r.looksLikeName(at) {
		enter(fix)
	}
}

// looksLikeName reports whether the token at a position is a keyword that may be meant as a name.
func (r *recovery) looksLikeName(at int) bool {
	kind := r.token(at).Kind
	return r.misused.Has(kind) || kind.IsKeyword() && r.is(":|:=|,", at+1)
}

// keywordAsName is the one error for a keyword that is used as a name, however often.
func (r *recovery) keywordAsName(at int) diag.Diagnostic {
	t := r.token(at)
	r.misused |= token.SetOf(t.Kind)
	return diag.Diagnostic{
		Code: codes.KeywordAsName, Span: t.Span,
		Message: "expected " + r.describeWanted(at, token.ID) + ", found the keyword " + t.Kind.String(),
		Help:    "a keyword cannot be used as a name",
	}
}

// lineInCapitals returns the kinds of the tokens from a position to the last
// keyword on its line, with every word that could be a keyword read as one.
func (r *recovery) lineInCapitals(at int) (kinds []token.Kind) {
	length := 0
	for i := at; i < at+window && r.token(i).Span.Line == r.token(at).Span.Line; i++ {
		t := r.token(i)
		kind := t.Kind
		if kind == token.ID {
			kind = token.OfWord(strings.ToUpper(t.Text))
		}
		if kinds = append(kinds, kind); kind != t.Kind {
			length = len(kinds)
		}
	}
	return kinds[:length]
}

func (r *recovery) proposeCapitals(at int, kinds []token.Kind, enter func(repair)) {
	price := costKeyword
	if len(kinds) > 1 {
		price--
	}
	enter(repair{at: at, remove: len(kinds), insert: kinds, cost: price, explain: func() diag.Diagnostic {
		var keywords []string
		for i, kind := range kinds {
			if kind != r.token(at+i).Kind && !slices.Contains(keywords, kind.String()) {
				keywords = append(keywords, kind.String())
			}
		}
		return diag.Diagnostic{
			Code: codes.KeywordCase, Span: r.token(at).Span,
			Message: "'" + r.token(at).Text + "' is read as a name, as keywords are in upper case",
			Help:    "write " + english.List(keywords, "and"),
		}
	}})
}

// resembles reports whether word, which is in capitals, is likely to be meant as the keyword.
func resembles(word string, keyword token.Kind) bool {
	for _, foreign := range foreignKeywords {
		if foreign.word == word {
			return foreign.meant == keyword
		}
	}
	return len(word) >= 3 && oneSlipApart(word, keyword.String())
}

// oneSlipApart reports whether one letter added, lost, changed or swapped with the next turns a into b.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return len(a)+len(b) == 1
	}
	swapped := len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	return swapped || a[1:] == b || a == b[1:] || a[1:] == b[1:]
}
