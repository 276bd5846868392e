package reduce

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"pcat/internal/text"
	"pcat/testsuite/internal/lexeme"
)

// shrinkText deletes pieces of the text, from large to small, leaving the rest spelt as it is.
func (s *shrinker) shrinkText() {
	s.try(text.Decode(s.best))
	s.deleteHalves(phrases)
	for before := []byte(nil); !bytes.Equal(before, s.best); {
		before = s.best
		s.deleteConstructs(phrases, 400)
	}
	s.unwrap(phrases)
	s.deleteConstructs(tokens, 40)
	s.simplifyTokens()
	s.unwrap(tokens)
	s.tidy()
}

// tokens cuts source into tokens and comments, each with the white space before it.
func tokens(source []byte) []string {
	return cutAfter(source, func(piece string) bool { return !lexeme.IsSpace(piece) })
}

// phrases cuts source into simple statements and declarations, and the headings and endings of others.
func phrases(source []byte) []string {
	return cutAfter(source, func(piece string) bool {
		return slices.Contains([]string{";", "IS", "BEGIN", "THEN", "ELSE", "DO", "LOOP"}, piece)
	})
}

func cutAfter(source []byte, ends func(piece string) bool) []string {
	var units []string
	start, end := 0, 0
	for _, piece := range lexeme.Split(string(source)) {
		if end += len(piece); ends(piece) || end == len(source) {
			units, start = append(units, string(source[start:end])), end
		}
	}
	return units
}

func (s *shrinker) tryUnits(parts ...[]string) verdict {
	return s.try([]byte(strings.Join(slices.Concat(parts...), "")))
}

// deleteHalves deletes halves, then quarters, and so on. A run seldom starts and ends where
// constructs do, so it is moved and cut until our tools take what is left.
func (s *shrinker) deleteHalves(cut func([]byte) []string) {
	const slack = 6
	units := cut(s.best)
	for size := len(units) / 2; size > slack; size /= 2 {
		for end := len(units); end > 0 && !s.stopped(); end = min(end-size, len(units)) {
			v := unfit
			for n := 0; v == unfit && n < slack*slack; n++ {
				from, to := max(0, end-size)+n%slack, end-n/slack
				if from < to {
					v = s.tryUnits(units[:from], units[to:])
				}
			}
			units = cut(s.best)
		}
	}
}

// deleteConstructs deletes, from each unit on, the shortest run whose loss our tools allow.
func (s *shrinker) deleteConstructs(cut func([]byte) []string, longest int) {
	units := cut(s.best)
	for from := len(units) - 1; from >= 0 && !s.stopped(); from-- {
		v := unfit
		for to := from + 1; v == unfit && to <= min(len(units), from+longest); to++ {
			if to == from+1 || balanced(units[from:to]) {
				v = s.tryUnits(units[:from], units[to:])
			}
		}
		if v == accepted {
			units = cut(s.best)
			from = min(from+1, len(units))
		}
	}
}

// balanced reports whether units close as many brackets and blocks as they open.
func balanced(units []string) bool {
	depth := 0
	for _, piece := range lexeme.Split(strings.Join(units, "")) {
		switch piece {
		case "(", "[", "{", "[<", "BEGIN", "IF", "DO", "LOOP", "RECORD":
			depth++
		case ")", "]", "}", ">]", "END":
			depth--
		}
	}
	return depth == 0
}

// unwrap deletes a heading together with its END, or a pair of brackets.
func (s *shrinker) unwrap(cut func([]byte) []string) {
	units := cut(s.best)
	for first := len(units) - 1; first >= 0 && !s.stopped(); first-- {
		for last := first + 1; last < len(units) && !balanced(units[first:last]); last++ {
			if balanced(units[first:last+1]) && s.tryUnits(units[:first], units[first+1:last], units[last+1:]) == accepted {
				units = cut(s.best)
				first = min(first, len(units))
				break
			}
		}
	}
}

var keywords = strings.Fields(`AND ARRAY BEGIN BY DIV DO ELSE ELSIF END EXIT FOR IF IS LOOP MOD NOT OF OR
	PROCEDURE PROGRAM READ RECORD RETURN THEN TO TYPE VAR WHILE WRITE`)

// simplifyTokens replaces a name, with any arguments or selectors, by a constant, so that its declaration can go.
func (s *shrinker) simplifyTokens() {
	const longest = 20
	units := tokens(s.best)
	for from := len(units) - 1; from >= 0 && !s.stopped(); from-- {
		word := strings.TrimSpace(units[from])
		gap := strings.TrimSuffix(units[from], word)
		v, isName := unfit, lexeme.IsWord(word) && !slices.Contains(keywords, word)
		for to := from + 1; isName && v == unfit && to <= min(len(units), from+longest); to++ {
			for _, constant := range []string{"1", "(TRUE)", "(NIL)"} { // a bare TRUE could be declared
				if v == unfit && balanced(units[from:to]) {
					v = s.tryUnits(units[:from], []string{gap, constant}, units[to:])
				}
			}
		}
		if v == accepted {
			units = tokens(s.best)
			from = min(from, len(units))
		}
	}
}

var (
	blankLines = regexp.MustCompile(`\s*\n`)
	deepMargin = regexp.MustCompile(`\n[ \t]+`)
)

// tidy takes out the blank lines and ragged margins that deletions leave.
func (s *shrinker) tidy() {
	s.try(blankLines.ReplaceAll(s.best, []byte("\n")))
	s.try(deepMargin.ReplaceAll(s.best, []byte("\n  ")))
}
