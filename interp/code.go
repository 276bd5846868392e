package interp

import "pcat/sexpr/ir"

// An instr is one instruction. Operand a is its destination: a slot to set, or how much
// code to jump over. A slot is a word of the current frame, counted from its start.
type instr struct {
	op         opcode
	steps      uint8 // for a jump, 1 if taking it is a step
	when       bool  // for a comparison, the outcome that counts as true
	shift      uint8 // for a division by a constant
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

type opcode uint16

// In the comments, a capital letter is the slot that an operand names, a small one is the
// operand itself, and k is the constant in c and d. A row is some slots side by side.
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
	opMulKAddK // A := B * c + d
	opDiv      // A := B div C
	opDivK     // A := B div c, where c > 0; see dividingBy for d and shift
	opMod      // A := B mod C
	opModK     // A := B mod c, likewise
	opModPower // A := B mod (c + 1), a power of two
	opOr       // A := B or C
	opToChar   // A := B, which must be a byte

	opToReal       // A := the int B
	opNegReal      // A := -B
	opAddReal      // A := B + C
	opAddRealK     // A := B + k
	opSubReal      // A := B - C
	opSubFromRealK // A := k - B
	opMulReal      // A := B * C
	opMulRealK     // A := B * k
	opMulAddReal   // A := B * C + D
	opMulSubReal   // A := D - B * C
	opMulMulReal   // A := B * C * D
	opAddAddReal   // A := B + C + D
	opDivReal      // A := B / C
	opDivRealK     // A := B / k, where k <> 0
	opSqrt         // A := the square root of B
	opFunction     // A := the IR's function of B, such as sin or round

	opEQ     // A := (B = C) = when; this serves references too
	opLT     // A := (B < C) = when
	opEQReal // A := (B = C) = when
	opLTReal // A := (B < C) = when
	opLEReal // A := (B <= C) = when; with NaN, that is not the opposite of C < B

	opJump
	opJumpEQ      // if B = C
	opJumpNE      // if B <> C
	opJumpLT      // if B < C
	opJumpLE      // if B <= C
	opJumpIn      // if B is one of the d + 1 numbers from c on, which may wrap around
	opJumpEQReal  // if (B = C) = when
	opJumpLTReal  // if (B < C) = when
	opJumpLEReal  // if (B <= C) = when
	opJumpLTRealK // if (B < k) = when
	opJumpGTRealK // if (B > k) = when

	opCheckIndex // fail unless B[C + d] exists
	opGet8       // A := B[C + d], for elements of so many bits
	opGet32
	opGet64
	opSet8 // B[C + d] := A
	opSet32
	opSet64
	opSet8K // B[C + d] := a
	opSet32K
	opNewArray // A := an array of class d, from the c pairs of count and value in row B

	opCheckNil  // fail if B is nil
	opGetField  // A := word c of the record B
	opSetField  // word c of the record B := A
	opNewRecord // A := a record of shape d, from the c slots of row B

	opNewWhole     // A := a vector or struct of type executable.wholes[d], all zero
	opAssign       // copy all of C to B, which are of type executable.wholes[d]
	opNewSmall     // A := an object of b words, with the header k and then zeros
	opAssignSmall  // copy the object C to B, which have d words
	opPointToSlot  // A := a pointer to B
	opPointToOuter // A := a pointer to slot b of the enclosing frame at depth c
	opPointToPart  // A := a pointer to element or field C + d of B
	opGetVia       // A := what B points to
	opSetVia       // what B points to := A

	opCall   // jump, with a new frame that starts at row B; the result goes to C
	opReturn // return B
	opReturnNothing
	opEnter // make this the enclosing frame at depth c, saving the last one in slot a
	opLeave // restore the enclosing frame at depth c from slot a

	opRead // A := the next word of input, a number of class c
	opScan // A := what the IR's operation, such as scan or eof, finds in the input
	opSkipLine
	opWrite      // write the IR's items, whose values are in row B
	opWriteField // write one item in a width, with the values likewise
	opFail       // fail, with a message made likewise
	opHalt

	opCount // count b operations of the IR
	opTrace // show an operation of block b that is about to run or, if when, its result

	opLabel // marks place a in a draft, and is never run
	opNone  // is what a pass leaves of a draft that it drops

	firstPair // each opcode from here on does the work of two instructions; see fusePairs
)

// Every frame starts with the place of the call that made it. The parameters follow,
// then the variables, then temporaries.
const (
	linkSlot       = 0
	firstParamSlot = 1
	mainDepth      = 1
)

// An executable is a compiled program.
type executable struct {
	code   []instr
	sites  []site       // one for each instruction
	procs  []*procedure // in the order of their code; the main program is first
	shapes [][]int32    // for each shape of record, the words that hold references
	wholes []*layout

	lowerCase, dumpsAll bool // as in the IR
	helps               []string

	hasPairs   bool
	maxNesting int32 // the depth of the deepest procedure
	maxFrame   int32 // the slots in the largest frame
}

// A site is what is known about the place of an instruction in the program.
type site struct {
	origin *ir.Instr
	live   *liveSlot
	ahead  int32 // how many operations after the origin have been counted already
}

// A liveSlot is a slot that holds a reference, which the collector must know of.
// Slots come into use in the order of a stack, so all the sites share the tails of these lists.
type liveSlot struct {
	previous *liveSlot
	slot     int32
}

type procedure struct {
	*ir.Proc
	variables []variable // one for each of Vars
	entry     int
	frameSize int32
	depth     int32
	savedSlot int32 // where a shared frame keeps the display's earlier entry
	isShared  bool  // whether inner procedures reach its variables
}

// A variable is what is known of an [ir.Var].
type variable struct {
	slot      int32 // 0 for a temporary, which takes whatever slot is free
	shownFrom int32 // the first instruction after it is first set; before that, its slot may hold anything

	isReached    bool // by an inner procedure
	isSetByInner bool
	isPassed     bool // for a ref parameter, so that it may change under another name
}
