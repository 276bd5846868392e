package message

import (
	"regexp"
	"slices"
	"strconv"
)

// maxBlamed is how many lines a message may try. A few allow for follow-on
// errors; any number would reward listing every line.
const maxBlamed = 3

const sourceExtensions = `c|cc|cpp|cxx|h|hpp|cs|fs|go|rs|zig|swift|java|kt|scala|clj|py|rb|pl|php|lua|[cm]?[jt]s|` +
	`hs|lhs|ml[ily]?|sml|grm|lex|rkt|scm|lisp|exs?|erl|jl|nim|dart|sh|mk`

var (
	// Each alternative has one group, the line number.
	place = regexp.MustCompile(`(?i)(?:\b|_)(?:line|ln|row)s?(?:[ _]?(?:number|num|no)\.?)?["']?\s*[:=#(\[]?\s*(\d+)(?::\d+)?` + // line 7
		`|(?:\.[a-z]+|>|stdin|source|input|^-):(\d+)(?::\d+)?\b` + // prog.pcat:7
		`|\.[a-z]+\((\d+)[,)]` + // prog.pcat(7,3)
		`|^\s*(\d+)(?:[.,]\d+(?:-[\d.]+)?)?:` + // 7: and 7.3-5:
		`|\b(\d+):\d+\b` + // 7:3
		`|:(\d+):`) // anything:7:
	number = regexp.MustCompile(`\d+`)
	letter = regexp.MustCompile(`\pL`)

	// ownPlace is a position in the tool's own source or Makefile, which says nothing of the program.
	ownPlace = regexp.MustCompile(`(?:[Mm]akefile|\w\.(?:` + sourceExtensions + `))` +
		`(?::(?:line )?\(?\d+(?:[-:.,]\d+)*|\(\d+(?:,\d+)?\)|", line \d+(?:, characters [\d-]+)?)`)
)

// placesIn returns the line numbers that one line of a message names beyond doubt.
func placesIn(text string) []int {
	var lines []int
	for _, groups := range place.FindAllStringSubmatch(text, maxBlamed) {
		for _, group := range groups[1:] {
			if line, err := strconv.Atoi(group); err == nil {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

// Blamed returns the first few lines that the message names along with the word "error", and the first few
// that it names at all. Bare numbers, as in a debugging line "3:2", are left to [Message.Numbers].
func (m Message) Blamed() []int {
	var all, errors []int
	for _, line := range m.lines {
		if !letter.MatchString(line.text) {
			continue
		}
		lines := placesIn(line.text)
		all = addFew(all, lines)
		if len(lines) > 0 && errorWord.MatchString(line.text) {
			errors = addFew(errors, lines)
		}
	}
	return append(errors, slices.DeleteFunc(all, func(line int) bool { return slices.Contains(errors, line) })...)
}

// Numbers returns the first few numbers among the message's words, and the first few on lines without any.
// Where [Message.Blamed] finds nothing, one may yet be a line, given in some unusual way.
func (m Message) Numbers() []int {
	numbers := map[bool][]int{}
	for _, line := range m.lines {
		hasWords := letter.MatchString(line.text)
		for _, digits := range number.FindAllString(line.text, maxBlamed) {
			if n, err := strconv.Atoi(digits); err == nil {
				numbers[hasWords] = addFew(numbers[hasWords], []int{n})
			}
		}
	}
	return append(numbers[true], numbers[false]...)
}

func addFew(list, more []int) []int {
	for _, n := range more {
		if len(list) < maxBlamed && !slices.Contains(list, n) {
			list = append(list, n)
		}
	}
	return list
}
