package typo

import (
	"strings"

	"pcat/internal/codes"
	"pcat/internal/token"
)

// CommentHelp is the help for any other way to mark a comment.
const CommentHelp = "write a comment between '(*' and '*)'"

// UnclosedComment is reported on the last line, where it is found out, with a note at its start.
func UnclosedComment(rest string) Typo {
	end := len(strings.TrimSuffix(rest, "\n"))
	return Typo{
		Length: end, Meant: token.Comment, Code: codes.UnclosedComment,
		Mark: Mark{end, end, "the file ends inside a comment"}, Help: "close the comment with '*)'",
		Note: &Mark{0, len("(*"), "the comment starts here"},
	}
}

func foreignComment(before, rest string) (t Typo, found bool) {
	var marker, help string
	var n int
	switch {
	case strings.HasPrefix(rest, "//"):
		marker, n, help = "//", len(restOfLine(rest)), CommentHelp+"; to divide integers, use DIV"
	case strings.HasPrefix(rest, "/*"):
		inside, _, closed := strings.Cut(rest, "*/")
		if marker, n, help = "/*", len(inside)+len("*/"), CommentHelp; !closed {
			n = len(rest)
		}
	case strings.HasPrefix(rest, "( *") && strings.Contains(rest[:min(len(rest), token.MaxLength)], "*)"):
		marker, n, help = "( *", strings.Index(rest, "*)")+len("*)"), "write '(*', with no space"
	case rest[0] == '#' && startsStatement(before):
		marker, n, help = "#", len(restOfLine(rest)), CommentHelp
	case strings.HasPrefix(rest, "-- ") && strings.HasSuffix(strings.TrimRight(before, " \t\n"), ";"):
		marker, n, help = "--", len(restOfLine(rest)), CommentHelp
	default:
		return t, false
	}
	return Typo{
		Length: n, Meant: token.Comment, Code: codes.ForeignComment,
		Mark: Mark{0, len(marker), "'" + marker + "' does not start a comment"}, Help: help,
	}, true
}

// startsStatement reports whether what comes after before is first on its line, or follows a ';'.
func startsStatement(before string) bool {
	before = strings.TrimRight(before, " \t")
	return before == "" || strings.HasSuffix(before, "\n") || strings.HasSuffix(before, ";")
}

// nestedComment finds a comment that has others inside it, or a "*)" on its own.
func (f *Foreign) nestedComment(rest string) (t Typo, found bool) {
	const message = "this '*)' closes no comment"
	if strings.HasPrefix(rest, "*)") {
		return whole(len("*)"), token.Comment, codes.UnopenedComment, message, "start the comment with '(*', or take this out"), true
	}
	if f.noNesting || !strings.HasPrefix(rest, "(*") {
		return t, false
	}
	firstClose := len("(*") + strings.Index(rest[len("(*"):], "*)")
	if firstClose < len("(*") || !strings.Contains(rest[len("(*"):firstClose], "(*") {
		return t, false
	}
	lastClose := matchingClose(rest)
	if f.noNesting = lastClose <= firstClose; f.noNesting {
		return t, false
	}
	end := lastClose + len("*)")
	return Typo{
		Length: end, Meant: token.Comment, Code: codes.UnopenedComment,
		Mark: Mark{lastClose, end, message}, Help: "comments do not nest; take the marks off the inner one",
		Note: &Mark{firstClose, firstClose + len("*)"), "the comment ends here, at the first '*)'"},
	}, true
}

// matchingClose returns where the comment that starts text would close if comments nested, or -1.
func matchingClose(text string) int {
	depth, inString := 0, false
	for i := 0; i+1 < len(text); i++ {
		switch pair := text[i : i+2]; {
		case pair[0] == '"' || pair[0] == '\n':
			inString = !inString && pair[0] == '"'
		case inString:
		case pair == "(*":
			depth++
			i++
		case pair == "*)":
			if depth--; depth == 0 {
				return i
			}
			i++
		}
	}
	return -1
}
