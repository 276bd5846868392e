package ppr

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"pcat/internal/printable"
	"pcat/sexpr/ir"
)

// Listing writes verified IR in the usual notation of three-address code, with each operation's
// source line in the margin. If source is not nil, each of its lines is quoted above its code.
func Listing(w io.Writer, program *ir.Program, source []byte) error {
	out, lines := bufio.NewWriter(w), printable.LinesOf(source)
	for _, t := range program.Types {
		fmt.Fprintf(out, "type %s = %s\n", t, definition(t))
	}
	for i, proc := range program.Procs {
		if i > 0 || len(program.Types) > 0 {
			fmt.Fprintln(out)
		}
		fmt.Fprintln(out, heading(proc, program.Procs[0]))
		listVariables(out, proc)
		listBlocks(out, proc, lines)
	}
	return out.Flush()
}

func definition(t *ir.Aggregate) string {
	switch t.Form {
	case ir.Array:
		return fmt.Sprint("array of ", t.Elem)
	case ir.Vector:
		return fmt.Sprintf("vector %d..%d of %s", t.Low, t.High, t.Elem)
	}
	fields := make([]string, len(t.Fields))
	for i, field := range t.Fields {
		fields[i] = field.Name + ": " + field.Type.String()
	}
	return fmt.Sprintf("%s {%s}", t.Form, strings.Join(fields, ", "))
}

func heading(proc, main *ir.Proc) string {
	var params []string
	for _, param := range proc.Params() {
		text := param.Name + ": " + param.Type.String()
		if param.Kind == ir.Ref {
			text = "ref " + text
		}
		params = append(params, text)
	}
	text := fmt.Sprintf("proc %s(%s)", proc, strings.Join(params, ", "))
	if proc.Result != nil {
		text += ": " + proc.Result.String()
	}
	if proc != main && proc.Within != main {
		text += " within " + proc.Within.Name
	}
	return text
}

// listVariables leaves out the temporaries, which are many, and whose types are plain from their operations.
func listVariables(out io.Writer, proc *ir.Proc) {
	for _, v := range proc.Vars {
		if v.Kind == ir.Local {
			fmt.Fprintf(out, "  var %s: %s\n", v, v.Type)
		}
	}
}

func listBlocks(out io.Writer, proc *ir.Proc, source printable.Lines) {
	var line int32
	for _, block := range proc.Blocks {
		fmt.Fprintf(out, "  %s:\n", block)
		for i := range block.Instrs {
			in, margin := &block.Instrs[i], ""
			if in.Span.Line != line {
				line, margin = in.Span.Line, fmt.Sprint(in.Span.Line)
				if text := source.At(line); text != "" {
					fmt.Fprintf(out, "%6s  ; %s\n", margin, text)
					margin = ""
				}
			}
			fmt.Fprintf(out, "%6s  %s\n", margin, in)
		}
	}
}
