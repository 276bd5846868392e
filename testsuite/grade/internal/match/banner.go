package match

import (
	"regexp"
	"slices"
	"strings"

	"pcat/internal/text"
)

// Surroundings are the lines that a tool printed before and after the right result.
type Surroundings struct{ Before, After []string }

// Locate finds the longest stretch of lines that is the right result, and returns the rest.
func Locate(lines []string, isRight func([]string) bool) (rest Surroundings, found bool) {
	const mostBefore, mostAfter = 100, 30
	for dropped := range min(len(lines), mostBefore+mostAfter+1) {
		for before := min(dropped, mostBefore); before >= max(0, dropped-mostAfter); before-- {
			if end := len(lines) - (dropped - before); isRight(lines[before:end]) {
				return Surroundings{lines[:before], lines[end:]}, true
			}
		}
	}
	return Surroundings{}, false
}

// A Banner is what a tool prints around its result, whatever the program. The zero Banner is none.
type Banner struct{ top, bottom margin }

// A margin is one side of a banner, read from the edge of the output inwards. It is some
// fixed lines or, failing those, anything at all up to a divider, as a tree and "--- output ---" are.
type margin struct {
	fixed   []*regexp.Regexp
	divider *regexp.Regexp
	times   int // how often the divider comes in the margin; 0 if that varies
}

// BannerOf returns the banner that explains the surroundings of several results, if there is one.
func BannerOf(samples []Surroundings) (b Banner, found bool) {
	var tops, bottoms [][]string
	for _, sample := range samples {
		tops, bottoms = append(tops, sample.Before), append(bottoms, reversed(text.WithoutFinalBlanks(sample.After)))
	}
	var hasTop, hasBottom bool
	b.top, hasTop = marginOf(tops)
	b.bottom, hasBottom = marginOf(bottoms)
	if len(samples) < 2 || !hasTop || !hasBottom {
		return Banner{}, false
	}
	return b, true
}

func marginOf(samples [][]string) (m margin, found bool) {
	m.fixed, found = fixedLines(samples)
	var innermost []string
	for _, sample := range samples {
		innermost = append(innermost, sample[max(0, len(sample)-1):]...)
	}
	if len(innermost) < max(1, len(samples)) || !dividing.MatchString(innermost[0]) || len(slices.Compact(shapes(innermost))) > 1 {
		return m, found
	}
	m.divider = patternOf(innermost)
	var times []int
	for _, sample := range samples {
		times = append(times, len(slices.DeleteFunc(slices.Clone(sample), func(line string) bool { return !m.divider.MatchString(line) })))
	}
	if len(slices.Compact(times)) == 1 {
		m.times = times[0]
	}
	return m, true
}

// fixedLines gives a pattern for each line, if the samples are all alike.
func fixedLines(samples [][]string) (patterns []*regexp.Regexp, found bool) {
	for i := 0; ; i++ {
		var lines []string
		for _, sample := range samples {
			if i < len(sample) {
				lines = append(lines, sample[i])
			}
		}
		if len(lines) == 0 {
			return patterns, true
		}
		pattern := patternOf(lines)
		if len(lines) < len(samples) || pattern == nil {
			return nil, false
		}
		patterns = append(patterns, pattern)
	}
}

var (
	digits   = regexp.MustCompile(`\d+(\\?\.\d+)?`)
	letter   = regexp.MustCompile(`\pL`)
	dividing = regexp.MustCompile(`\pL{3}|[-=*#~_]{3}`)
	variable = regexp.MustCompile(`[/\\.\d]`) // what a temporary file's name or a time has
)

func shapes(lines []string) (list []string) {
	for _, line := range lines {
		list = append(list, shape(line))
	}
	return list
}

// shape is a pattern for a line. Among words, a number may be a time or a count, so any will do.
func shape(line string) string {
	pattern := regexp.QuoteMeta(strings.ToValidUTF8(strings.Join(strings.Fields(line), " "), "\uFFFD"))
	if letter.MatchString(line) {
		pattern = digits.ReplaceAllLiteralString(pattern, `[\d.]+`)
	}
	return pattern
}

// patternOf returns a pattern for lines that differ only in numbers and names of files, or nil.
func patternOf(lines []string) *regexp.Regexp {
	common := strings.Fields(shape(lines[0]))
	for _, line := range lines[1:] {
		words := strings.Fields(line)
		if len(words) != len(common) {
			return nil
		}
		for i, word := range strings.Fields(shape(line)) {
			if word != common[i] && (len(words) == 1 || !variable.MatchString(words[i])) {
				return nil
			} else if word != common[i] {
				common[i] = `\S+`
			}
		}
	}
	if len(common) > 0 && !slices.ContainsFunc(common, func(word string) bool { return word != `\S+` }) {
		return nil
	}
	return regexp.MustCompile(`^\s*` + strings.Join(common, `\s+`) + `\s*$`)
}

// Sides says where the banner is: "before", "after", "before and after", or "" if there is none.
func (b Banner) Sides() string {
	var sides []string
	if !b.top.isEmpty() {
		sides = append(sides, "before")
	}
	if !b.bottom.isEmpty() {
		sides = append(sides, "after")
	}
	return strings.Join(sides, " and ")
}

func (m margin) isEmpty() bool { return m.divider == nil && len(m.fixed) == 0 }

// Strip takes as much of the banner off the lines as they have, and returns what it took as well.
// At least keep lines stay above the bottom, which a run that fails may never have printed.
func (b Banner) Strip(lines []string, keep int) (result, stripped []string) {
	top := b.top.length(lines)
	result, stripped = lines[top:], slices.Clone(lines[:top])
	if b.bottom.isEmpty() {
		return result, stripped
	}
	filled := text.WithoutFinalBlanks(result)
	end := max(len(filled)-b.bottom.length(reversed(filled)), min(keep, len(result)))
	return result[:end], append(stripped, result[end:]...)
}

// Margins counts the lines at each end that belong to the banner.
func (b Banner) Margins(lines []string) (above, below int) {
	above = b.top.length(lines)
	result, _ := b.Strip(lines, 0)
	return above, len(lines) - above - len(result)
}

// length counts the lines at the start that belong to the margin.
func (m margin) length(lines []string) (n int) {
	for n < min(len(lines), len(m.fixed)) && m.fixed[n].MatchString(lines[n]) {
		n++
	}
	if m.divider == nil || n > 0 && n == len(m.fixed) {
		return n
	}
	seen := 0
	for i, line := range lines {
		if m.divider.MatchString(line) && (seen < m.times || m.times == 0) {
			n, seen = max(n, i+1), seen+1
		}
	}
	return n
}

func reversed(lines []string) []string {
	lines = slices.Clone(lines)
	slices.Reverse(lines)
	return lines
}
