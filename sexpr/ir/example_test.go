package ir_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"pcat/sexpr/ir"
)

func ExampleRead() {
	program, err := ir.Read(strings.NewReader(`(ir (proc main (var int n) (block entry (add n n 1) (return))))`))
	if err != nil {
		log.Fatal(err)
	}
	for _, in := range program.Procs[0].Blocks[0].Instrs {
		fmt.Println(&in)
	}
	// Output:
	// n := n + 1
	// return
}

// A lowering builds a program, verifies it, and writes it.
func Example() {
	main := &ir.Proc{Named: ir.Named{Name: "main"}}
	n := main.AddVar(&ir.Var{Named: ir.Named{Name: "n"}, Type: ir.Int, Kind: ir.Local})
	main.AddBlock(&ir.Block{Label: "entry", Instrs: []ir.Instr{
		{Op: ir.OpMul, Args: []ir.Operand{n, ir.IntConst(6), ir.IntConst(7)}},
		{Op: ir.OpWriteLn, Args: []ir.Operand{ir.Text("n is "), n}},
		{Op: ir.OpReturn},
	}})
	program := &ir.Program{Procs: []*ir.Proc{main}}
	if err := ir.Verify(program); err != nil {
		log.Fatal(err)
	}
	if err := ir.Write(os.Stdout, program, nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// (ir
	//   (proc main
	//     (var int n)
	//     (block entry
	//       (mul n 6 7)
	//       (writeln "n is " n)
	//       (return))))
}
