package interp

import "slices"

// A draft is an instruction that is not yet in its place. Its operands
// name registers, labels and rows, which later become slots and distances.
type draft struct {
	instr
	site
}

// The roles of a draft's operands. A j marks the label of a jump.
const (
	sets    = 's' // a register that it sets
	uses    = 'u' // a register that it reads
	usesRow = 'r'
)

// roles gives the role of each of an opcode's operands, from a on. Any other is just a number.
var roles = [firstPair]string{
	opMove: "su", opConst: "s", opGetGlobal: "s", opSetGlobal: "u", opGetOuter: "s", opSetOuter: "u",

	opAdd: "suu", opAddK: "su", opSub: "suu", opSubFromK: "su", opMul: "suu", opMulK: "su", opMulAddK: "su-u", opMulKAddK: "su",
	opDiv: "suu", opDivK: "su", opMod: "suu", opModK: "su", opModPower: "su", opOr: "suu", opToChar: "su",

	opToReal: "su", opNegReal: "su", opAddReal: "suu", opAddRealK: "su", opSubReal: "suu", opSubFromRealK: "su",
	opMulReal: "suu", opMulRealK: "su", opMulAddReal: "suuu", opMulSubReal: "suuu",
	opMulMulReal: "suuu", opAddAddReal: "suuu", opDivReal: "suu", opDivRealK: "su", opSqrt: "su", opFunction: "su",

	opEQ: "suu", opLT: "suu", opEQReal: "suu", opLTReal: "suu", opLEReal: "suu",

	opJump: "j", opJumpEQ: "juu", opJumpNE: "juu", opJumpLT: "juu", opJumpLE: "juu", opJumpIn: "ju",
	opJumpEQReal: "juu", opJumpLTReal: "juu", opJumpLEReal: "juu", opJumpLTRealK: "ju", opJumpGTRealK: "ju",

	opCheckIndex: "-uu", opGet8: "suu", opGet32: "suu", opGet64: "suu",
	opSet8: "uuu", opSet32: "uuu", opSet64: "uuu", opSet8K: "-uu", opSet32K: "-uu", opNewArray: "sr",
	opCheckNil: "-u", opGetField: "su", opSetField: "uu", opNewRecord: "sr",

	opNewWhole: "s", opAssign: "-uu", opNewSmall: "s", opAssignSmall: "-uu",
	opPointToSlot: "su", opPointToOuter: "s", opPointToPart: "suu", opGetVia: "su", opSetVia: "uu",

	opCall: "-rs", opReturn: "-u", opRead: "s", opScan: "s", opWrite: "-r", opWriteField: "-r", opFail: "-r",
}

// eachUsed visits the operands that name a register to read.
func (in *instr) eachUsed(visit func(operand *int32)) {
	operands := [...]*int32{&in.a, &in.b, &in.c, &in.d}
	for i, r := range []byte(roles[in.op]) {
		if r == uses {
			visit(operands[i])
		}
	}
}

// result returns the operand that names the register that the instruction sets, or nil.
func (in *instr) result() *int32 {
	switch r := roles[in.op]; {
	case in.op == opCall:
		return &in.c
	case r != "" && r[0] == sets:
		return &in.a
	}
	return nil
}

func (in *instr) isJump() bool { return opJump <= in.op && in.op <= opJumpGTRealK }

func (in *instr) hasRow() bool { return len(roles[in.op]) > 1 && roles[in.op][1] == usesRow }

// goesOn reports whether the next instruction can run after this one.
func (in *instr) goesOn() bool {
	return in.op != opJump && in.op != opReturn && in.op != opReturnNothing && in.op != opFail && in.op != opHalt
}

// A register holds one variable of the IR, under the same index, or a value that the compiler needs.
type register struct {
	slot        int32 // 0 until it has one
	holdsRef    bool
	isFromStart bool // whether it has its slot, and a value, from the start of the procedure

	sets, uses  int32 // how often the drafts do so
	first, last int32 // the indexes of the drafts between which it is live
	row, column int32 // the last row that it is a member of, or noRow, and where in that
}

const noRow = -1

func (c *compiler) newRegister(holdsRef bool) int32 {
	c.registers = append(c.registers, register{holdsRef: holdsRef})
	return int32(len(c.registers) - 1)
}

// A row is the operands of an instruction that takes any number, and needs them side by side.
type row struct {
	from, to int32 // in compiler.members
	user     int32 // the index of that instruction's draft
	slot     int32 // where it starts, once there is room for it
	hold     int32 // the index of the hold on that room
}

// newRow makes a row of the registers that were added to c.members since it had the given length.
func (c *compiler) newRow(from int) int32 {
	c.rows = append(c.rows, row{from: int32(from), to: int32(len(c.members))})
	return int32(len(c.rows) - 1)
}

func (c *compiler) membersOf(row int32) []int32 { return c.members[c.rows[row].from:c.rows[row].to] }

// eachUse visits the registers that a draft reads, those in its row too.
func (c *compiler) eachUse(d *draft, visit func(register int32)) {
	d.eachUsed(func(operand *int32) { visit(*operand) })
	if d.hasRow() {
		for _, member := range c.membersOf(d.b) {
			visit(member)
		}
	}
}

func (c *compiler) add(in instr) { c.drafts = append(c.drafts, draft{in, c.site}) }

// sweep removes the drafts that a pass has dropped.
func (c *compiler) sweep() {
	c.drafts = slices.DeleteFunc(c.drafts, func(d draft) bool { return d.op == opNone })
}

// emptied returns an empty slice with room for so many, in the old one's memory if that is enough.
func emptied[E any](old []E, room int) []E {
	if cap(old) < room {
		return make([]E, 0, room)
	}
	return old[:0]
}

// resized returns a zeroed slice of the given length, in the old one's memory if that is enough.
func resized[E any](old []E, length int) []E {
	return append(old[:0], make([]E, length)...)
}
