package explore

import (
	"slices"
	"strconv"

	"pcat/sexpr/ir"
)

// A FlowGraph is the blocks of one procedure, and the jumps between them. The worker lays it out.
type FlowGraph struct {
	Name   string  `json:"name"`
	Blocks []Block `json:"blocks"`
	Jumps  []Jump  `json:"jumps,omitempty"`
}

// A Block is a box of a flow graph.
type Block struct {
	Label string `json:"label"`
	Rows  []Row  `json:"rows"`
}

// A Row is an operation, with its source line.
type Row struct {
	Text string `json:"text"`
	Line int32  `json:"line"`
}

// A Jump is an arrow between two blocks, which it names by their indexes.
type Jump struct {
	From int32  `json:"from"`
	To   int32  `json:"to"`
	When string `json:"when,omitempty"`
}

func flowGraphsOf(program *ir.Program) (graphs []FlowGraph) {
	for _, proc := range program.Procs {
		graph := FlowGraph{Name: "proc " + proc.Name}
		for _, block := range proc.Blocks {
			box := Block{Label: block.Label}
			for _, in := range block.Instrs {
				box.Rows = append(box.Rows, Row{shortened(in.String()), in.Span.Line})
			}
			graph.Blocks = append(graph.Blocks, box)
			graph.Jumps = append(graph.Jumps, jumpsFrom(block)...)
		}
		graphs = append(graphs, graph)
	}
	return graphs
}

// jumpsFrom gives one jump to each successor, though a switch may name it for several values.
func jumpsFrom(block *ir.Block) (jumps []Jump) {
	for i, target := range block.Successors() {
		when := conditionOf(block.Last(), i)
		if at := slices.IndexFunc(jumps, func(j Jump) bool { return j.To == target.Index }); at >= 0 {
			jumps[at].When = shortened(jumps[at].When + ", " + when)
		} else {
			jumps = append(jumps, Jump{block.Index, target.Index, when})
		}
	}
	return jumps
}

// conditionOf says when an operation jumps to its successor i.
func conditionOf(last *ir.Instr, i int) string {
	switch {
	case last.Op == ir.OpBranch:
		return strconv.FormatBool(i == 0)
	case last.Op == ir.OpSwitch && i == 0:
		return "else"
	case last.Op == ir.OpSwitch:
		return last.Args[2*i].String()
	}
	return ""
}
