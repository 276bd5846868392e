// Package ir is the intermediate code between the front ends and the back ends: typed
// three-address code, in flat procedures with labelled blocks. docs/ir.md defines it.
//
// [Read] and [Write] convert it from and to s-expression text. [Verify] holds a program to the
// rules, and whatever it accepts is safe to run, whoever made it. The three of them, and the
// listing that [Instr.String] gives, all follow from one table of operations, in ops.go.
package ir

import (
	"cmp"
	"math"
	"slices"

	"pcat/diag"
)

// MaxDepth is how deeply places, and vectors and structs, may nest. It lets every tool use plain recursion.
const MaxDepth = 50_000

// A Program is a whole program.
type Program struct {
	Types []*Aggregate // a vector or struct comes after those inside it
	Procs []*Proc      // the first is the main program

	LowerCase bool // the annotation :words lower: messages, dumps and traces say true and div, not TRUE and DIV
	DumpsAll  bool // the annotation :dump all: a dump shows every Local, even before it is set

	Helps []string // the texts of the :help annotations, each once
}

// AddHelp returns the number for an [Instr] to have a text as its Help. Past 255 texts, it is 0.
func (p *Program) AddHelp(text string) uint8 {
	if len(p.Helps) < math.MaxUint8 && !slices.Contains(p.Helps, text) {
		p.Helps = append(p.Helps, text)
	}
	return uint8(slices.Index(p.Helps, text) + 1)
}

// A Named is the name of a type, procedure or variable.
type Named struct {
	Name   string // no other of its kind has it, in the program or, for a variable, in the procedure
	Source string // the :name annotation, or empty
}

// SourceName returns the name that the author of the source knows, for messages.
func (n Named) SourceName() string { return cmp.Or(n.Source, n.Name) }

// String returns the name in the IR.
func (n Named) String() string { return n.Name }

// A Proc is a procedure, a function or the main program.
type Proc struct {
	Named
	Span   diag.Span // of its declaration in the source
	Within *Proc     // an earlier one, whose variables it may reach; nil only for the main program
	Result Type      // nil unless it is a function
	Vars   []*Var    // the parameters come first
	Blocks []*Block  // it starts at the first
}

// Params returns the procedure's parameters.
func (p *Proc) Params() []*Var {
	count := 0
	for count < len(p.Vars) && p.Vars[count].IsParam() {
		count++
	}
	return p.Vars[:count]
}

// AddVar makes v the procedure's last variable, and returns it.
func (p *Proc) AddVar(v *Var) *Var {
	v.Index = int32(len(p.Vars))
	p.Vars = append(p.Vars, v)
	return v
}

// AddBlock makes b the procedure's last block, and returns it.
func (p *Proc) AddBlock(b *Block) *Block {
	b.Index = int32(len(p.Blocks))
	p.Blocks = append(p.Blocks, b)
	return b
}

// A Var is a variable of one procedure. Each call has its own, and all but a parameter start as zero.
type Var struct {
	Named
	Type  Type
	Index int32 // in its procedure's Vars
	Kind  VarKind
}

// A VarKind says how a variable is declared.
type VarKind uint8

// The kinds of variable.
const (
	Param VarKind = iota // a parameter that holds a copy of its argument
	Ref                  // a parameter that stands for the place that was passed
	Local                // a variable that the source declares
	Temp                 // a variable that only its own procedure sees, and no dump shows
)

var varKeywords = [...]string{Param: "param", Ref: "ref", Local: "var", Temp: "temp"}

// String returns the word that declares such a variable.
func (k VarKind) String() string { return varKeywords[k] }

// IsParam reports whether a call gives the variable its value or place.
func (v *Var) IsParam() bool { return v.Kind == Param || v.Kind == Ref }

// A Block is a run of operations. Its last one leaves it, and no other does.
type Block struct {
	Label  string
	Instrs []Instr
	Index  int32 // in its procedure's Blocks
}

// String returns the label.
func (b *Block) String() string { return b.Label }

// Last returns the operation that leaves the block.
func (b *Block) Last() *Instr { return &b.Instrs[len(b.Instrs)-1] }

// Successors returns the blocks that b may jump to, in the order that its last operation names them.
func (b *Block) Successors() []*Block {
	var targets []*Block
	for _, arg := range b.Last().Args {
		if target, ok := arg.(*Block); ok {
			targets = append(targets, target)
		}
	}
	return targets
}

// An Instr is one operation with its operands.
type Instr struct {
	Op   Op
	Help uint8     // for the message if it fails: a place in the program's Helps, from 1, or else 0
	Span diag.Span // in the source; IR text keeps only the line
	Args []Operand // in the order of the text, so a result comes first
}

// Result returns the variable that the operation sets, or nil.
func (in *Instr) Result() *Var {
	if !in.Op.hasResult() {
		return nil
	}
	return in.Args[0].(*Var)
}

// Callee returns the procedure that the operation calls, and the arguments. If it is no call, both are nil.
func (in *Instr) Callee() (*Proc, []Operand) {
	switch in.Op {
	case OpCall:
		return in.Args[0].(*Proc), in.Args[1:]
	case OpCallFn:
		return in.Args[1].(*Proc), in.Args[2:]
	}
	return nil, nil
}
