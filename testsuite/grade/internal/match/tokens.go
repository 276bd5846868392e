package match

import (
	"regexp"
	"slices"
	"strings"
)

// tokenLine is a line of a listing, with any spacing: the line number, the name, the text.
var tokenLine = regexp.MustCompile(`^\s*0*(\d+)\s*:\s*(\S+)\s*(.*?)\s*$`)

// Tokens returns the lines of a listing, without blank ones or a final EOF token.
func Tokens(listing []byte) []string {
	lines := slices.DeleteFunc(Lines(listing), func(line string) bool { return strings.TrimSpace(line) == "" })
	if n := len(lines); n > 0 {
		if token := tokenLine.FindStringSubmatch(lines[n-1]); token != nil && token[2] == "EOF" {
			return lines[:n-1]
		}
	}
	return lines
}

// SameToken compares two lines of listings. Spacing is free, and numbers compare by value.
func SameToken(want, got string, tolerance float64) bool {
	if want == got {
		return true
	}
	w, g := tokenLine.FindStringSubmatch(want), tokenLine.FindStringSubmatch(got)
	if w == nil || g == nil || w[1] != g[1] || w[2] != g[2] {
		return false
	}
	switch w[2] {
	case "REAL":
		return sameReal(w[3], g[3], tolerance)
	case "INTEGER":
		return g[3] != "" && strings.TrimLeft(w[3], "0") == strings.TrimLeft(g[3], "0")
	}
	return w[3] == g[3]
}

// IsToken reports whether a line of a lexer's output lists a token, rather than being a message.
func IsToken(line string) bool {
	_, rest, _ := strings.Cut(line, ":")
	words := strings.Fields(rest)
	if line = strings.TrimSpace(line); len(words) == 0 || line[0] < '0' || line[0] > '9' {
		return false
	}
	if len(words) == 1 {
		return words[0] != "ERROR" && words[0] == strings.ToUpper(words[0])
	}
	return slices.Contains([]string{"ID", "INTEGER", "REAL", "STRING"}, words[0])
}
