// Package abridge shortens what is too long to show: a word or a tree in a line, or the stack in a dump.
package abridge

import "strings"

// Ellipsis stands for what an excerpt leaves out.
const Ellipsis = "..."

// Shorten returns the most detailed rendering that fits the width, or else the least detailed.
// A rendering shows so many levels of a tree and so many items of each list, and may give
// up as soon as it is too wide.
func Shorten(width int, render func(detail int) string) string {
	if whole := render(width); len(whole) <= width {
		return whole
	}
	best := render(1)
	for detail := 2; detail < width; detail++ {
		text := render(detail)
		if len(text) > width {
			break
		}
		best = text
	}
	return best
}

// Word cuts a name or a literal down to a length that suits a message.
func Word(text string) string {
	const longest = 40
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + Ellipsis
}
