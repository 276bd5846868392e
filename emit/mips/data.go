package mips

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"pcat/sexpr/ir"
)

const staticLabel = "variables"

// data is the program's strings and real constants.
type data struct{ texts, reals pool }

// A pool numbers strings from 1, in the order in which they are first seen.
type pool struct {
	items   []string
	numbers map[string]int
}

func (p *pool) number(item string) int {
	if p.numbers == nil {
		p.numbers = map[string]int{}
	}
	if p.numbers[item] == 0 {
		p.items = append(p.items, item)
		p.numbers[item] = len(p.items)
	}
	return p.numbers[item]
}

// text returns the label of a string.
func (d *data) text(s string) string { return fmt.Sprint("text.", d.texts.number(s)) }

// real returns the label of a constant.
func (d *data) real(x ir.RealConst) string {
	digits := x.String()
	if !strings.Contains(digits, ".") { // SPIM needs a point, even before an exponent
		digits = strings.Replace(digits, "e", ".0e", 1)
	}
	return fmt.Sprint("real.", d.reals.number(digits))
}

func (g *generator) writeData(out io.Writer, sourceName string, main *procedure) {
	fmt.Fprint(out, "\n\t.data\n")
	for i, digits := range g.data.reals.items {
		fmt.Fprintf(out, "real.%d:\t.double %s\n", i+1, digits)
	}
	for i, text := range g.data.texts.items {
		writeString(out, fmt.Sprint("text.", i+1), text)
	}
	if g.runtime.needs("rt.begin_error") {
		writeString(out, "source_name", sourceName)
	}
	if main.staticSize <= largestStatic {
		fmt.Fprintf(out, "\t.align  3\n%s:\n\t.space  %d\n", staticLabel, main.staticSize)
	}
}

// writeString writes as numbers any string that SPIM might not read back exactly, such as one with a backslash.
func writeString(out io.Writer, label, text string) {
	const longest, bytesPerLine = 200, 16
	isRisky := func(c rune) bool { return (c < ' ' || c > '~' || c == '\\') && c != '\n' && c != '\t' }
	if len(text) <= longest && !strings.ContainsFunc(text, isRisky) {
		fmt.Fprintf(out, "%s:\t.asciiz %s\n", label, strconv.Quote(text))
		return
	}
	fmt.Fprintf(out, "%s:\t# %s\n", label, asComment(strconv.Quote(text)))
	for chunk := range slices.Chunk([]byte(text+"\x00"), bytesPerLine) {
		numbers := make([]string, len(chunk))
		for i, b := range chunk {
			numbers[i] = strconv.Itoa(int(b))
		}
		writeInstruction(out, ".byte "+strings.Join(numbers, ", "), "")
	}
}
