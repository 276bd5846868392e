// Package sourcefile is what every language's parser does alike with a whole file.
package sourcefile

import (
	"strings"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/internal/text"
)

const (
	// MaxSize is the limit on a source file, in bytes.
	MaxSize = 64 << 20
	// MaxErrors is where a parser gives up on a file.
	MaxErrors = 1000
)

// Decode returns the text of a source file, which may be in UTF-8 or UTF-16, with any line ends.
func Decode(src []byte) (string, error) {
	if len(src) > MaxSize {
		return "", diag.List{{
			Class: diag.Limit, Code: codes.SourceSizeLimit, Span: diag.Span{Line: 1},
			Message: "the source is larger than the limit of 64 MiB",
		}}
	}
	return string(text.Decode(src)), nil
}

// Capped cuts a list off at MaxErrors, and says so.
func Capped(list diag.List) diag.List {
	if len(list) >= MaxErrors {
		list = list[:MaxErrors]
		list[MaxErrors-1].Details = []string{"there are too many errors to look for more"}
	}
	return list
}

// NotAProgram explains text that is no attempt at a program at all, or returns nil.
// It is told the language's title, the root of its trees, and whether the text has any token.
func NotAProgram(source, title, root string, hasTokens bool) diag.List {
	d := diag.Diagnostic{Code: codes.NoProgram, Span: diag.Span{Line: 1}}
	switch {
	case strings.Trim(source, " \t\f\n") == "":
		d.Message = "the input is empty, with no program; an earlier phase may have failed"
	case HasRoot(source, "ir"):
		d.Code, d.Message = codes.ASTForSource, "this is IR, not "+title+" source; give it to pcat-interp, pcat-emit, pcat-build or pcat-ppr"
	case HasRoot(source, root):
		d.Code, d.Message = codes.ASTForSource, "this is an AST, not "+title+" source; give it to pcat-check, pcat-interp or pcat-ppr"
	case !hasTokens:
		d.Message = "the input has only comments, with no program"
	default:
		return nil
	}
	return diag.List{d}
}

// HasRoot reports whether source starts as an s-expression with that first word does, perhaps after comments.
func HasRoot(source, word string) bool {
	for source = strings.TrimSpace(source); strings.HasPrefix(source, ";"); source = strings.TrimSpace(source) {
		_, source, _ = strings.Cut(source, "\n")
	}
	source, opened := strings.CutPrefix(source, "(")
	return opened && strings.HasPrefix(strings.TrimSpace(source), word)
}
