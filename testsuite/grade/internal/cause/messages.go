package cause

import (
	"fmt"
	"regexp"
	"strings"

	"pcat/testsuite/grade/internal/trait"
)

var (
	// position is how messages give a place in the program.
	position = regexp.MustCompile(`(?i)^\S*:\d+(:\d+)?:\s*|\s*\(?\b((at|on|in|near) )?(line|ln|row|col|column|position)s?\W{0,2}\d+(:\d+)?\)?[:,]?`)
	piece    = regexp.MustCompile(`\w+\.\w+:\d+|0x\w+|"[^"]*"|\d+(\.\d+)?|\w+`)
)

// blank stands in a message for something that is peculiar to one program.
const blank = "..."

// generalise takes a program's own names, numbers and strings out of a message about it.
func (e *evidence) generalise(message string, source []byte) string {
	if message == "" {
		return ""
	}
	own := map[string]bool{}
	for _, token := range trait.Tokens(e.phase.Subject, source) {
		if token.IsOwn() {
			own[e.phase.Subject.Fold(token.Text)] = true
		}
	}
	message = piece.ReplaceAllStringFunc(withoutPositions(message), func(p string) string {
		folded := e.phase.Subject.Fold(p)
		if own[folded] && p != "a" || '0' <= p[0] && p[0] <= '9' || p[0] == '"' && own[strings.Trim(folded, `"`)] {
			return blank
		}
		return p
	})
	return strings.Join(strings.Fields(message), " ")
}

// withoutPositions drops a position that starts a message, and blanks out any other.
func withoutPositions(message string) string {
	message = position.ReplaceAllStringFunc(message, func(place string) string {
		if sourceFile.MatchString(place) {
			return place
		}
		return " " + blank + " "
	})
	return strings.TrimLeft(strings.TrimPrefix(message, " "+blank), " :")
}

// sourceFile starts with a file that is not the program's, and so is the tool's own.
var sourceFile = regexp.MustCompile(`^[\w/]+\.([^pa]\w*|py)\b`)

// endsOf lists the ways in which a message starts and ends, of three words or more.
func endsOf(message string) (list []string) {
	words := strings.Fields(message)
	for n := 3; n < min(len(words), 12); n++ {
		list = append(list, fmt.Sprint(strings.Join(words[:n], " "), " ", blank), fmt.Sprint(blank, " ", strings.Join(words[len(words)-n:], " ")))
	}
	return list
}

var vagueWord = regexp.MustCompile(`(?i)\b(error|syntax|parse|parser|parsing|type|semantic|lexical|runtime|run|time|failed|fatal|at|near|line|in|on|an?|the|expected|unexpected|found|token|invalid|program)\b|\.\.\.|[\s:,]`)

// isVague reports whether a tool might say this of any fault, as with "syntax error".
func isVague(message string) bool { return len(vagueWord.ReplaceAllString(message, "")) < 2 }
