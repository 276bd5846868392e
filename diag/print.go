package diag

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"pcat/internal/printable"
	"pcat/internal/text"
)

// A Printer shows diagnostics. Its zero value prints them all, without quoted lines.
type Printer struct {
	SourceName string // what to call the program's file; "<source>" if empty
	Source     []byte // that file's bytes, if they are at hand
	ASTName    string // what to call the file that a Malformed diagnostic is about
	MaxErrors  int    // how many errors, and how many warnings, to show; 0 for all
	Color      bool   // whether Print uses a terminal's colours
}

// Print writes the list for a person to read.
func (p Printer) Print(w io.Writer, list List) error {
	out := page{Writer: bufio.NewWriter(w), color: p.Color}
	shown, hidden := p.limit(list)
	source := linesNamed(shown, text.Decode(p.Source))
	for _, d := range shown {
		quoted := source
		if d.Class == Malformed {
			quoted = nil
		}
		tint := red
		if d.Class == Warning {
			tint = yellow
		}
		out.entry(p.fileOf(d), quoted, d.Span, tint, d.severity(), fmt.Sprintf("%s [%s]", d.Message, d.Code))
		for _, detail := range d.Details {
			fmt.Fprintf(out, "  %s\n", printable.Graphic(detail))
		}
		for _, r := range d.Related {
			out.entry(p.fileOf(d), quoted, r.Span, cyan, "note", r.Message)
		}
		if d.Help != "" {
			fmt.Fprintf(out, "  %s %s\n", out.paint(cyan, "help:"), printable.Graphic(d.Help))
		}
		out.stack(d.Stack)
	}
	if hidden > 0 {
		fmt.Fprintf(out, "%d more not shown; --max-errors 0 shows all\n", hidden)
	}
	return out.Flush()
}

// limit applies MaxErrors. Warnings are counted apart, so that they never crowd out an error.
func (p Printer) limit(list List) (shown List, hidden int) {
	counts := map[string]int{}
	for _, d := range list {
		if counts[d.severity()]++; p.MaxErrors <= 0 || counts[d.severity()] <= p.MaxErrors {
			shown = append(shown, d)
		}
	}
	return shown, len(list) - len(shown)
}

func (p Printer) fileOf(d Diagnostic) string {
	if d.Class == Malformed {
		return cmp.Or(p.ASTName, "<ast>")
	}
	return cmp.Or(p.SourceName, "<source>")
}

func (d Diagnostic) severity() string {
	if d.Class == Warning {
		return "warning"
	}
	return "error"
}

// A style is the parameter of a terminal's "select graphic rendition" sequence.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	yellow style = "1;33"
	cyan   style = "1;36"
)

// A page lays out the text form.
type page struct {
	*bufio.Writer
	color bool
}

func (p page) paint(s style, text string) string {
	if !p.color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// entry prints "FILE:LINE:COL: label: message", and below it the line with the span marked.
func (p page) entry(file string, source sourceLines, span Span, tint style, label, message string) {
	place := fmt.Sprintf("%s:%d:", printable.Graphic(file), span.Line)
	if span.Col > 0 {
		place += fmt.Sprintf("%d:", span.Col)
	}
	fmt.Fprintf(p, "%s %s %s\n", p.paint(bold, place), p.paint(tint, label+":"), printable.Graphic(message))

	if source[span.Line] == nil {
		return
	}
	line, marks := excerpt(source[span.Line], span)
	number := strconv.Itoa(int(span.Line))
	gutter := max(len(number)+1, 5)
	fmt.Fprintln(p, strings.TrimRight(fmt.Sprintf("%*s | %s", gutter, number, line), " "))
	if marks != "" {
		fmt.Fprintf(p, "%*s | %s\n", gutter, "", p.paint(tint, marks))
	}
}

func (p page) stack(frames []Frame) {
	for _, frame := range frames {
		if frame.Procedure == "" {
			fmt.Fprintln(p, "  in the main program")
		} else {
			fmt.Fprintf(p, "  in %s, called from line %d\n", p.paint(bold, frame.Procedure), frame.CalledFrom)
		}
		for _, v := range frame.Variables {
			fmt.Fprintf(p, "      %s = %s\n", v.Name, v.Value)
		}
		if frame.Omitted > 0 {
			fmt.Fprintf(p, "  ... %d more calls ...\n", frame.Omitted)
		}
	}
}
