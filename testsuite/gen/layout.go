package gen

import (
	"bytes"
	"strings"

	"pcat/internal/scan"
	"pcat/internal/token"
)

// A line is a line of the program in plain style, before its spacing is varied.
type line struct {
	indent int
	text   string
	faulty bool // whether text holds the planted fault and its repair
}

// A style gives the chances, in percent, of each departure from plain spacing.
type style struct {
	tight, loose, comment, join int
	indentation                 string
}

const wrapColumn = 110

// layOut returns one version of the program's text, and the number of its faulty line.
// Each line has a random stream of its own, so the versions differ in that line alone.
func (g *generator) layOut(v version) (source []byte, faultyLine int) {
	r := newRandom(g.Seed, 1)
	s := style{
		tight: pick(r, []int{0, 5, 15, 40}), loose: pick(r, []int{0, 3, 10}), comment: pick(r, []int{2, 5, 12}),
		join: pick(r, []int{0, 3, 10}), indentation: r.oneOf("  ", "  ", "    ", "\t"),
	}
	for i, l := range g.lines {
		r := newRandom(g.Seed, uint64(2+i))
		margin := strings.Repeat(s.indentation, l.indent)
		switch {
		case i == 0:
		case r.percent(s.join) && !l.faulty && !g.lines[i-1].faulty:
			source = append(source, ' ')
		default:
			source = append(append(source, '\n'), margin...)
		}
		if l.faulty {
			faultyLine = 1 + bytes.Count(source, []byte("\n"))
			source = append(source, v.of(l.text)...)
		} else {
			source = s.appendLine(source, r, l.text, margin+s.indentation+s.indentation)
		}
	}
	ending := r.oneOf("\n", "\n", "\n", "\n", "\n\n", "", "\n(* the end *)")
	if g.lines[len(g.lines)-1].faulty { // so that the end of the file is on the faulty line too
		ending = ""
	}
	return append(source, ending...), faultyLine
}

// appendLine adds text to source, varying the gaps between its tokens. Further lines start with margin.
func (s style) appendLine(source []byte, r random, text, margin string) []byte {
	tight, loose, commented := r.percent(s.tight), r.percent(s.loose), r.percent(s.comment)
	previous, gap := "", ""
	for kind, piece := range scan.Pieces(text) {
		if kind == token.Blank {
			gap = piece
			continue
		}
		switch {
		case previous == "":
		case gap != "" && len(source)-bytes.LastIndexByte(source, '\n') > wrapColumn:
			gap = "\n" + margin
		case commented && r.percent(10):
			gap = comment(r)
		case loose && r.percent(30):
			gap = r.oneOf(" ", "  ", "\t", " ", "\n"+margin)
		case tight && !needsGap(previous, piece):
			gap = ""
		}
		source = append(append(source, gap...), piece...)
		previous, gap = piece, ""
	}
	if commented {
		source = append(append(source, ' '), comment(r)...)
	}
	return source
}

// needsGap reports whether two tokens would run together. A number and a keyword do not.
func needsGap(left, right string) bool {
	return scan.IsWord(left) && (scan.IsWord(right) || scan.IsNumber(right))
}

func comment(r random) string {
	return r.oneOf("(**)", "(***)", "(* note *)", "(* see above *)", "(*) still a comment *)", "(* (* not nested *)",
		`(* a " quote *)`, "(** stars **)", "(* a * b ) *)", "(* END; *)", "(* two\n   lines *)", "(* #?!_\\ *)")
}
