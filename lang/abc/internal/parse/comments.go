package parse

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/scan"
)

// endComment refuses a statement or a declaration that would be lost in the comment after an end.
func (l *lexer) endComment(t token) {
	if _, laterLines, _ := strings.Cut(t.raw, "\n"); l.hasCode(laterLines) {
		l.errorf(after(l.last), codes.MissingSemicolon, "expected `;` after `end`").Help = "without it, all that follows is a comment, up to the next `;`"
		l.lostBegin = l.lostBegin || strings.Contains(laterLines, "begin")
	}
}

// hasCode reports whether a line of the text assigns, or the text goes on from some line as code would.
func (l *lexer) hasCode(text string) bool {
	suspect := ""
	for line := range strings.Lines(text) {
		if strings.Contains(line, ":=") {
			return true
		}
		if suspect == "" && l.startsAsCode(strings.TrimSpace(line)) {
			suspect = text
		}
		text = text[len(line):]
	}
	return suspect != "" && isCode(suspect)
}

func (l *lexer) startsAsCode(line string) bool {
	if line == "" {
		return false
	}
	switch first, piece := scan.New(line).Next(); first {
	case "begin", "if", "for", "goto", "integer", "real", "boolean", "formula", "array", "switch", "procedure":
		return true
	case scan.Name, scan.Integer:
		name, rest := withoutLayout(piece), strings.TrimSpace(line[len(piece):])
		if afterLabel, isLabel := strings.CutPrefix(rest, ":"); isLabel && !strings.Contains(afterLabel, ":") {
			return l.startsAsCode(strings.TrimSpace(afterLabel))
		}
		isKnown := name == piece || l.names[name] || strings.HasPrefix(rest, `("`) // several new words are prose
		return isKnown && strings.HasPrefix(rest, "(") || slices.Contains([]string{"nlcr", "newpage", "exit"}, strings.ToLower(name))
	}
	return false
}

// isCode reports whether text is one statement or declaration. The comment's end may have cut a block or a string short.
func isCode(text string) bool {
	p := &parser{lexer: newLexer(text + ";")}
	p.advance()
	p.succeeds(func() { p.blockItem(&ast.Block{}) })
	return !slices.ContainsFunc(p.errors, func(d diag.Diagnostic) bool { return d.Code != codes.MissingEnd && d.Code != codes.UnclosedString })
}
