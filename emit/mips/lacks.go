package mips

import (
	"slices"

	"pcat/diag"
	"pcat/sexpr/ir"
)

const codeLacking diag.Code = "mips-lacks-function"

// Lacking returns the operations that SPIM has no instruction for, and so [Emit] refuses.
func Lacking() []ir.Op { return []ir.Op{ir.OpSin, ir.OpCos, ir.OpExp, ir.OpLn, ir.OpArctan} }

// refuseWhatIsLacking returns an error for each function that the program uses, and SPIM has no instruction for.
func refuseWhatIsLacking(program *ir.Program) error {
	var errors diag.List
	for _, in := range firstUses(program, Lacking()...) {
		errors = append(errors, diag.Diagnostic{
			Class: diag.Limit, Code: codeLacking, Span: in.Span,
			Message: "this program uses " + in.Op.String() + ", which SPIM does not have",
			Help:    "pcat-run and pcat-build can run it; for MIPS, write the function yourself",
		})
	}
	if errors == nil {
		return nil
	}
	return errors.Sorted()
}

// firstUses returns the program's first use of each of the operations that it has.
func firstUses(program *ir.Program, ops ...ir.Op) (uses []*ir.Instr) {
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			for i := range block.Instrs {
				if at := slices.Index(ops, block.Instrs[i].Op); at >= 0 {
					uses, ops = append(uses, &block.Instrs[i]), slices.Concat(ops[:at], ops[at+1:])
				}
			}
		}
	}
	return uses
}
