package reduce

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"pcat/internal/scan"
	"pcat/internal/text"
	"pcat/internal/token"
)

// shrinkText deletes pieces of the text, from large to small, leaving the rest spelt as it is.
func (s *shrinker) shrinkText() {
	s.try(text.Decode(s.best))
	s.deleteHalves()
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
	return cutAfter(source, func(kind token.Kind) bool { return kind != token.Blank })
}

// phrases cuts source into simple statements and declarations, and the headings and endings of others.
func phrases(source []byte) []string {
	return cutAfter(source, token.PhraseEnds.Has)
}

func cutAfter(source []byte, ends func(token.Kind) bool) []string {
	var units []string
	start, end := 0, 0
	for kind, piece := range scan.Pieces(string(source)) {
		if end += len(piece); ends(kind) || end == len(source) {
			units, start = append(units, string(source[start:end])), end
		}
	}
	return units
}

func (s *shrinker) tryUnits(parts ...[]string) verdict {
	return s.try([]byte(strings.Join(slices.Concat(parts...), "")))
}

// deleteHalves deletes halves, then quarters, and so on, each cut short so that its blocks are whole.
func (s *shrinker) deleteHalves() {
	units := phrases(s.best)
	for size := len(units) / 2; size > 2; size /= 2 {
		for end := len(units); end > 0 && !s.stopped(); {
			from := end
			for i, depth := end-1, 0; i >= max(0, end-size) && depth <= 0; i-- {
				if depth += opened(units[i]); depth == 0 {
					from = i
				}
			}
			if end-from > size/4 && s.tryUnits(units[:from], units[end:]) == accepted {
				units = phrases(s.best)
			}
			end = min(from, end-1, len(units))
		}
	}
}

// deleteConstructs deletes, from each unit on, the shortest run whose loss our tools allow.
func (s *shrinker) deleteConstructs(cut func([]byte) []string, longest int) {
	units := cut(s.best)
	for from := len(units) - 1; from >= 0 && !s.stopped(); from-- {
		v := unfit
		for to, depth := from+1, 0; v == unfit && depth >= 0 && to <= min(len(units), from+longest); to++ {
			if depth += opened(units[to-1]); to == from+1 || depth == 0 {
				v = s.tryUnits(units[:from], units[to:])
			}
		}
		if v == accepted {
			units = cut(s.best)
			from = min(from+1, len(units))
		}
	}
}

// opened returns how many more brackets and blocks a unit opens than it closes.
func opened(unit string) int {
	depth := 0
	for kind := range scan.Pieces(unit) {
		switch kind {
		case token.LParen, token.LBracket, token.LBrace, token.LArray, token.Begin, token.If, token.Do, token.Loop, token.Record:
			depth++
		case token.RParen, token.RBracket, token.RBrace, token.RArray, token.End:
			depth--
		}
	}
	return depth
}

// unwrap deletes a heading together with its END, or a pair of brackets.
func (s *shrinker) unwrap(cut func([]byte) []string) {
	units := cut(s.best)
	for first := len(units) - 1; first >= 0 && !s.stopped(); first-- {
		last, depth := first, opened(units[first])
		for ; depth > 0 && last+1 < len(units); last++ {
			depth += opened(units[last+1])
		}
		if last > first && s.tryUnits(units[:first], units[first+1:last], units[last+1:]) == accepted {
			units = cut(s.best)
			first = min(first, len(units))
		}
	}
}

// simplifyTokens replaces a name, with any arguments or selectors, by a constant, so that its declaration can go.
func (s *shrinker) simplifyTokens() {
	const longest = 20
	units := tokens(s.best)
	for from := len(units) - 1; from >= 0 && !s.stopped(); from-- {
		word := strings.TrimSpace(units[from])
		gap := strings.TrimSuffix(units[from], word)
		kind, _ := scan.Next(word)
		v, isName := unfit, kind == token.ID
		for to, depth := from+1, 0; isName && v == unfit && to <= min(len(units), from+longest); to++ {
			if depth += opened(units[to-1]); depth < 0 || depth == 0 && strings.HasSuffix(units[to-1], ";") {
				break
			}
			for _, constant := range []string{"1", "(TRUE)", "(NIL)"} { // a bare TRUE could be declared
				if v == unfit && depth == 0 {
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
