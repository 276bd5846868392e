package text

import "strings"

// WithoutFinalBlanks drops the lines at the end that hold only white space.
func WithoutFinalBlanks(lines []string) []string {
	for len(lines) > 0 && strings.TrimSpace(lines[len(lines)-1]) == "" {
		lines = lines[:len(lines)-1]
	}
	return lines
}
