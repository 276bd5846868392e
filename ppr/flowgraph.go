package ppr

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"pcat/sexpr/ir"
)

const flowHeading = `digraph IR {
  graph [fontname="Helvetica", fontsize=12, labeljust=l, color=gray70];
  node [shape=box, style=filled, fillcolor=lemonchiffon, fontname="Courier", fontsize=10];
  edge [color=gray40, fontname="Helvetica", fontsize=9, fontcolor=gray30];
`

// escaped returns text for a label. Graphviz expands both backslash codes and HTML entities there.
func escaped(label string) string {
	return strings.ReplaceAll(strings.ReplaceAll(strings.ReplaceAll(label, `\`, `\\`), `"`, `\"`), "&", "&amp;")
}

// FlowGraph writes verified IR as a picture for Graphviz: the control-flow graph of each procedure.
// A jump backward, which is a step, is dashed.
func FlowGraph(w io.Writer, program *ir.Program) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, flowHeading)
	for i, proc := range program.Procs {
		fmt.Fprintf(out, "  subgraph cluster%d {\n    label=\"%s\";\n", i, escaped(heading(proc, program.Procs[0])))
		for _, block := range proc.Blocks {
			drawBlock(out, i, block)
		}
		fmt.Fprintln(out, "  }")
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

func drawBlock(out io.Writer, proc int, block *ir.Block) {
	const width = 100 // Graphviz refuses a very long string, so each line is one of its own, and is cut short
	fmt.Fprintf(out, `    p%db%d [label="%s:\l"`, proc, block.Index, escaped(block.Label))
	for i := range block.Instrs {
		line := block.Instrs[i].String()
		if len(line) > width {
			line = strings.ToValidUTF8(line[:width], "") + "..."
		}
		fmt.Fprintf(out, "\n      + \"  %s\\l\"", escaped(line))
	}
	fmt.Fprintln(out, "];")
	for i, target := range block.Successors() {
		style := "solid"
		if target.Index <= block.Index {
			style = "dashed"
		}
		fmt.Fprintf(out, "    p%[1]db%[2]d -> p%[1]db%[3]d [label=\" %[4]s\", style=%[5]s];\n", proc, block.Index, target.Index, edgeLabel(block.Last(), i), style)
	}
}

// edgeLabel says when an operation jumps to its successor i.
func edgeLabel(last *ir.Instr, i int) string {
	switch {
	case last.Op == ir.OpBranch:
		return fmt.Sprint(i == 0)
	case last.Op == ir.OpSwitch && i == 0:
		return "else"
	case last.Op == ir.OpSwitch:
		return last.Args[2*i].String()
	}
	return ""
}
