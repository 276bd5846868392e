package listing

import (
	"fmt"
	"strings"

	"pcat/emit/c"
	"pcat/emit/mips"
	"pcat/sexpr/ir"
)

// MIPS lists the assembly for a program. If the back end refuses the program, the listing says why.
func MIPS(program *ir.Program, sourceName, source string) *Listing {
	var text strings.Builder
	if err := mips.Emit(&text, program, mips.Options{SourceName: sourceName, Source: []byte(source)}); err != nil {
		return refusal(err, mipsSyntax)
	}
	l := newListing(text.String(), mipsSyntax)
	rows, procs := l.rows(), program.Procs
	var line int32
	var inFailures bool
	branchedFrom := map[string]int32{} // for each label, the line of the last branch to it
	for i, row := range rows {
		label, isLabel := strings.CutSuffix(row, ":")
		quoted, isQuote := numberAfter("# line ", row)
		switch {
		case row == "" && len(procs) > 0 && isTitle(rows[i+1]):
			line, inFailures, procs = procs[0].Span.Line, false, procs[1:]
			continue
		case row == "": // the run-time system and the data come after the last procedure
			line, inFailures = 0, false
		case strings.HasPrefix(row, "# Where the checks"):
			line, inFailures = 0, true
		case isQuote:
			line = quoted
		case isLabel && inFailures && branchedFrom[label] > 0:
			line = branchedFrom[label]
		case isLabel && strings.Contains(label, ".") && strings.HasPrefix(rows[i+1], "# line "): // a block's belongs to what follows
			next, _ := numberAfter("# line ", rows[i+1])
			l.link(i, next)
			continue
		default:
			branchedFrom[lastOperand(row)] = line
		}
		l.link(i, line)
	}
	return l
}

func isTitle(row string) bool {
	return row == "# The main program." || strings.HasPrefix(row, "# Procedure ")
}

func lastOperand(row string) string {
	instruction, _, _ := strings.Cut(row, "#")
	instruction = strings.TrimSpace(instruction)
	return instruction[strings.LastIndexByte(instruction, ' ')+1:]
}

// C lists the C for a program, without the run-time system that starts every such file.
func C(program *ir.Program, sourceName, source string) *Listing {
	var text strings.Builder
	if err := c.Emit(&text, program, c.Options{SourceName: sourceName, Source: []byte(source)}); err != nil {
		return refusal(err, cSyntax)
	}
	l := newListing(withoutRuntime(text.String()), cSyntax)
	rows := l.rows()
	for i, row := range rows {
		if line, ok := numberAfter("#line ", row); ok { // there is a directive above each row of statements
			l.link(i, line)
			l.link(i+1, line)
			if strings.HasPrefix(strings.TrimSpace(rows[i-1]), "/*") {
				l.link(i-1, line)
			}
		}
	}
	return l
}

// withoutRuntime cuts off all before the end of the paragraph that opens the program's own part.
func withoutRuntime(file string) string {
	_, program, _ := strings.Cut(file, "\n// The program.")
	_, program, _ = strings.Cut(program, "\n\n")
	leftOut := strings.Count(file[:len(file)-len(program)], "\n")
	return fmt.Sprintf("// The run-time system, %d lines, is left out here.\n\n%s", leftOut, program)
}

// refusal gives a back end's error as a comment, in rows that fit a narrow pane.
func refusal(err error, syntax syntax) *Listing {
	const width = 36
	text, row := "", syntax.comments[0]
	for _, word := range strings.Fields(err.Error()) {
		if len(row)+len(word) >= width {
			text, row = text+row+"\n", syntax.comments[0]
		}
		row += " " + word
	}
	return newListing(text+row+"\n", syntax)
}
