package interp

import (
	"pcat/diag"
	"pcat/sexpr/ast"
)

// An instr is one instruction. Operand a is its destination: a slot to set, or how much
// code to jump over. A slot is a word of the current frame, counted from its start.
type instr struct {
	op         opcode
	steps      uint8 // for a jump, 1 if taking it starts a pass through a loop body
	when       bool  // for a jump on reals or on an element, the outcome on which it is taken
	a, b, c, d int32
}

// constant returns the word that c and d hold between them.
func (in *instr) constant() word { return word(uint32(in.c)) | word(uint32(in.d))<<32 }

func (in instr) withConstant(w word) instr {
	in.c, in.d = int32(w), int32(w>>32)
	return in
}

// distance returns the operand that makes the jump at one index go to another. Its inverse is target.
func distance(jump, target int) int32 { return int32((target - jump - 1) * instrSize) }

func (in *instr) target(jump int) int { return jump + 1 + int(in.a)/instrSize }

type opcode uint8

// In the comments, a capital letter is the slot that an operand names, a small one is the
// operand itself, and k is the constant in c and d.
const (
	opMove      opcode = iota // A := B
	opConst                   // A := k
	opGetGlobal               // A := the main program's slot b
	opSetGlobal               // the main program's slot b := A
	opGetOuter                // A := slot b of the enclosing frame at depth c
	opSetOuter                // slot b of the enclosing frame at depth c := A

	opAdd      // A := B + C
	opAddK     // A := B + c
	opSub      // A := B - C
	opSubFromK // A := c - B
	opMul      // A := B * C
	opMulK     // A := B * c
	opMulAddK  // A := B * c + D
	opDiv      // A := B DIV C
	opDivK     // A := B DIV c, where c > 0
	opMod      // A := B MOD C
	opModK     // A := B MOD c, where c > 0
	opDivPower // A := B DIV (c + 1), a power of two; d is 2^31 divided by it
	opModPower // A := B MOD (c + 1), a power of two

	opToReal       // A := the INTEGER B
	opNegReal      // A := -B
	opAddReal      // A := B + C
	opAddRealK     // A := B + k
	opSubReal      // A := B - C
	opSubFromRealK // A := k - B
	opMulReal      // A := B * C
	opMulRealK     // A := B * k
	opMulAddReal   // A := B * C + D
	opMulSubReal   // A := D - B * C
	opDivReal      // A := B / C
	opDivRealK     // A := B / k, where k <> 0

	opJump
	opJumpEQ      // if B = C; these serve booleans and references too
	opJumpNE      // if B <> C
	opJumpLT      // if B < C
	opJumpLE      // if B <= C
	opJumpEQK     // if B = c
	opJumpNEK     // if B <> c
	opJumpLTK     // if B < c
	opJumpLEK     // if B <= c
	opJumpGTK     // if B > c
	opJumpGEK     // if B >= c
	opJumpEQReal  // if (B = C) = when; with NaN, a comparison cannot just be reversed
	opJumpLTReal  // if (B < C) = when
	opJumpLEReal  // if (B <= C) = when
	opJumpLTRealK // if (B < k) = when
	opJumpGTRealK // if (B > k) = when
	opJumpElem    // if B[C + d] = when
	opFor         // B := B + D, and jump if B <= C
	opForK        // B := B + d, and jump if B <= C

	opCheckIndex // fail unless B[C + d] exists
	opGet8       // A := B[C + d], for elements of so many bits
	opGet32
	opGet64
	opSet8 // B[C + d] := A
	opSet32
	opSet64
	opSet8K // B[C + d] := a
	opSet32K
	opNewArray // A := an array of class d, from the c pairs of count and value that start at B

	opCheckNil  // fail if B is NIL; here and in the next two, d indexes executable.derefs
	opGetField  // A := word c of the record B
	opSetField  // word c of the record B := A
	opNewRecord // A := a record of shape d, from the c slots that start at B

	opCall     // jump, with a new frame that starts at B; the result goes to C
	opReturn   // return B
	opEnter    // make this the enclosing frame at depth c, saving the last one in A
	opLeave    // restore the enclosing frame at depth c from A
	opNoReturn // fail: a function has reached its end

	opRead  // A := the next input, of class b
	opWrite // write a line of the c items that start at executable.writes[b]
	opHalt
)

// Every frame starts with the place of the call that made it. The parameters follow,
// then the variables, then temporaries.
const (
	linkSlot       = 0
	firstParamSlot = 1
)

// An executable is a compiled program.
type executable struct {
	code   []instr
	sites  []site            // one for each instruction
	loops  map[int]diag.Span // each loop, by the index of its body's first instruction
	procs  []*procedure      // in the order of their code; the main program is last
	writes []writeItem
	shapes [][]int32 // for each shape of record, the words that hold references

	derefs []*ast.RecordDeref // for messages

	maxNesting int32 // the depth of the deepest scope
	maxFrame   int32 // the slots in the largest frame
}

// A site is what is known about the place of an instruction in the program.
type site struct {
	span diag.Span
	live *liveSlot
}

// A liveSlot is a slot that holds a variable, or a temporary reference that the collector must know of.
// Slots come into use in the order of a stack, so all the sites share the tails of these lists.
type liveSlot struct {
	previous *liveSlot
	name     *string // nil for a temporary, which has no typ either
	typ      *typ
	slot     int32
	cache    int32 // the slot of the variable's copy in the frame being compiled, or 0
}

func (l *liveSlot) holdsRef() bool { return l.typ == nil || l.typ.class == refClass }

type procedure struct {
	name      string // empty for the main program
	entry     int
	frameSize int32
	depth     int32      // of its own scope
	variables []liveSlot // its parameters, then its variables
	isShared  bool       // whether inner procedures use its variables
}

// A writeItem is one argument of a WRITE: a string if text is set, or else a value in a slot.
type writeItem struct {
	text  string
	slot  int32
	class class
}
