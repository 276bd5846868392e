package interp

import "math"

//go:generate go run ./internal/pairgen

// execute runs instructions from m.pc until one needs help, and leaves m.pc at that one.
func (m *machine) execute() {
	run := dispatch
	if m.hasPairs {
		run = dispatchPairs
	}
	in, f := run(0, 0, 0, m, &m.code[m.pc], frameAt(&m.stack.words[m.frame]), arenaOf(m.heap.words), m.fuel, m.callsLeft)
	m.pc, m.frame = in.offsetFrom(m.start)/instrSize, f.slotsFrom(frameAt(&m.stack.words[0]))
}

// dispatch is one long function that calls no other (the small ones are inlined), so that Go keeps
// its variables in registers. Whatever is rare or slow is left to machine.assist, which includes
// explaining any fault: here an instruction that would fail just stops, having changed nothing.
//
// The first three parameters only push the others out of the registers that x86 needs for dividing
// and shifting. Without them Go moves registers about after every instruction, which costs a sixth of the time.
func dispatch(_, _, _ int, m *machine, in *instr, f frame, h arena, fuel, callsLeft int64) (*instr, frame) {
	for ; ; in = in.next() {
		switch in.op {
		case opMove:
			*f.at(in.a) = *f.at(in.b)
		case opConst:
			*f.at(in.a) = in.constant()
		case opGetGlobal:
			*f.at(in.a) = *m.stack.globals.at(in.b)
		case opSetGlobal:
			*m.stack.globals.at(in.b) = *f.at(in.a)
		case opGetOuter:
			*f.at(in.a) = *m.stack.globals.shifted(int(*m.stack.display(in.c))).at(in.b)
		case opSetOuter:
			*m.stack.globals.shifted(int(*m.stack.display(in.c))).at(in.b) = *f.at(in.a)

		case opAdd:
			*f.at(in.a) = intWord(f.int(in.b) + f.int(in.c))
		case opAddK:
			*f.at(in.a) = intWord(f.int(in.b) + in.c)
		case opSub:
			*f.at(in.a) = intWord(f.int(in.b) - f.int(in.c))
		case opSubFromK:
			*f.at(in.a) = intWord(in.c - f.int(in.b))
		case opMul:
			*f.at(in.a) = intWord(f.int(in.b) * f.int(in.c))
		case opMulK:
			*f.at(in.a) = intWord(f.int(in.b) * in.c)
		case opMulAddK:
			*f.at(in.a) = intWord(f.int(in.b)*in.c + f.int(in.d))
		case opMulKAddK:
			*f.at(in.a) = intWord(f.int(in.b)*in.c + in.d)
		case opDiv:
			if f.int(in.c) == 0 {
				goto stop
			}
			*f.at(in.a) = intWord(f.int(in.b) / f.int(in.c))
		case opModPower:
			*f.at(in.a) = intWord(in.lowBits(f.int(in.b)))
		case opDivK:
			*f.at(in.a) = intWord(in.quotient(f.int(in.b)))
		case opMod:
			if f.int(in.c) == 0 {
				goto stop
			}
			*f.at(in.a) = intWord(f.int(in.b) % f.int(in.c))
		case opModK:
			n := f.int(in.b)
			*f.at(in.a) = intWord(n - in.c*in.quotient(n))
		case opOr:
			*f.at(in.a) = intWord(f.int(in.b) | f.int(in.c))
		case opToChar:
			if uint32(f.int(in.b)) > math.MaxUint8 {
				goto stop
			}
			*f.at(in.a) = *f.at(in.b)

		case opToReal:
			*f.realAt(in.a) = float64(f.int(in.b))
		case opNegReal:
			*f.realAt(in.a) = -f.real(in.b)
		case opAddReal:
			*f.realAt(in.a) = f.real(in.b) + f.real(in.c)
		case opAddRealK:
			*f.realAt(in.a) = f.real(in.b) + in.constant().real()
		case opSubReal:
			*f.realAt(in.a) = f.real(in.b) - f.real(in.c)
		case opSubFromRealK:
			*f.realAt(in.a) = in.constant().real() - f.real(in.b)
		case opMulReal:
			*f.realAt(in.a) = f.real(in.b) * f.real(in.c)
		case opMulRealK:
			*f.realAt(in.a) = f.real(in.b) * in.constant().real()
		case opMulAddReal: // the conversion forbids a fused multiply-add, which would round once
			*f.realAt(in.a) = float64(f.real(in.b)*f.real(in.c)) + f.real(in.d)
		case opMulSubReal:
			*f.realAt(in.a) = f.real(in.d) - float64(f.real(in.b)*f.real(in.c))
		case opMulMulReal:
			*f.realAt(in.a) = f.real(in.b) * f.real(in.c) * f.real(in.d)
		case opAddAddReal:
			*f.realAt(in.a) = f.real(in.b) + f.real(in.c) + f.real(in.d)
		case opDivReal:
			if f.real(in.c) == 0 {
				goto stop
			}
			*f.realAt(in.a) = f.real(in.b) / f.real(in.c)
		case opDivRealK:
			*f.realAt(in.a) = f.real(in.b) / in.constant().real()
		case opSqrt:
			if f.real(in.b) < 0 {
				goto stop
			}
			*f.realAt(in.a) = math.Sqrt(f.real(in.b))

		case opEQ:
			*f.at(in.a) = boolWord((f.int(in.b) == f.int(in.c)) == in.when)
		case opLT:
			*f.at(in.a) = boolWord((f.int(in.b) < f.int(in.c)) == in.when)
		case opEQReal:
			*f.at(in.a) = boolWord((f.real(in.b) == f.real(in.c)) == in.when)
		case opLTReal:
			*f.at(in.a) = boolWord((f.real(in.b) < f.real(in.c)) == in.when)
		case opLEReal:
			*f.at(in.a) = boolWord((f.real(in.b) <= f.real(in.c)) == in.when)

		case opJump:
			goto jump
		case opJumpEQ:
			if f.int(in.b) == f.int(in.c) {
				goto jump
			}
		case opJumpNE:
			if f.int(in.b) != f.int(in.c) {
				goto jump
			}
		case opJumpLT:
			if f.int(in.b) < f.int(in.c) {
				goto jump
			}
		case opJumpLE:
			if f.int(in.b) <= f.int(in.c) {
				goto jump
			}
		case opJumpIn:
			if in.takes(f.int(in.b)) {
				goto jump
			}
		case opJumpEQReal:
			if (f.real(in.b) == f.real(in.c)) == in.when {
				goto jump
			}
		case opJumpLTReal:
			if (f.real(in.b) < f.real(in.c)) == in.when {
				goto jump
			}
		case opJumpLEReal:
			if (f.real(in.b) <= f.real(in.c)) == in.when {
				goto jump
			}
		case opJumpLTRealK:
			if (f.real(in.b) < in.constant().real()) == in.when {
				goto jump
			}
		case opJumpGTRealK:
			if (f.real(in.b) > in.constant().real()) == in.when {
				goto jump
			}

		case opCheckIndex:
			if array, i := f.ref(in.b), f.index(in); i >= h.length(array) {
				goto stop
			}
		case opGet8:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*f.at(in.a) = word(*elementAt[uint8](h, array, i))
		case opGet32:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*f.at(in.a) = word(*elementAt[uint32](h, array, i))
		case opGet64:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*f.at(in.a) = *elementAt[word](h, array, i)
		case opSet8:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*elementAt[uint8](h, array, i) = uint8(*f.at(in.a))
		case opSet32:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*elementAt[uint32](h, array, i) = uint32(*f.at(in.a))
		case opSet64:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*elementAt[word](h, array, i) = *f.at(in.a)
		case opSet8K:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*elementAt[uint8](h, array, i) = uint8(in.a)
		case opSet32K:
			array, i := f.ref(in.b), f.index(in)
			if i >= h.length(array) {
				goto stop
			}
			*elementAt[uint32](h, array, i) = uint32(in.a)

		case opCheckNil:
			if f.ref(in.b) == 0 {
				goto stop
			}
		case opGetField:
			if f.ref(in.b) == 0 {
				goto stop
			}
			*f.at(in.a) = *h.at(f.ref(in.b), in.c)
		case opSetField:
			if f.ref(in.b) == 0 {
				goto stop
			}
			*h.at(f.ref(in.b), in.c) = *f.at(in.a)
		case opNewRecord:
			record, end := ref(m.heap.used), m.heap.used+1+int(in.c)
			if end > m.heap.end {
				goto stop
			}
			m.heap.used = end
			*h.at(record, 0) = header(shape(in.d), uint32(in.c))
			for i := range in.c {
				*h.at(record, 1+i) = *f.at(in.b + i)
			}
			*f.at(in.a) = word(record)

		case opNewSmall:
			object, end := ref(m.heap.used), m.heap.used+int(in.b)
			if end > m.heap.end {
				goto stop
			}
			m.heap.used = end
			for i := range in.b {
				*h.at(object, i) = 0
			}
			*h.at(object, 0) = in.constant()
			*f.at(in.a) = word(object)
		case opAssignSmall:
			to, from := f.ref(in.b), f.ref(in.c)
			for i := range in.d {
				*h.at(to, i) = *h.at(from, i)
			}
		case opPointToSlot:
			*f.at(in.a) = pointer(0, uint32(f.slotsFrom(m.stack.globals))+uint32(in.b))
		case opPointToOuter:
			*f.at(in.a) = pointer(0, uint32(*m.stack.display(in.c))+uint32(in.b))
		case opPointToPart:
			*f.at(in.a) = pointer(f.ref(in.b), f.index(in))
		case opGetVia:
			switch p := *f.at(in.b); {
			case p.ref() == 0:
				*f.at(in.a) = *m.stack.globals.shifted(int(p.index())).at(0)
			case h.at(p.ref(), 0).partClass() == byteClass:
				*f.at(in.a) = word(*elementAt[uint8](h, p.ref(), p.index()))
			case h.at(p.ref(), 0).partClass() == realClass:
				*f.at(in.a) = *elementAt[word](h, p.ref(), p.index())
			default:
				*f.at(in.a) = word(*elementAt[uint32](h, p.ref(), p.index()))
			}
		case opSetVia:
			switch p := *f.at(in.b); {
			case p.ref() == 0:
				*m.stack.globals.shifted(int(p.index())).at(0) = *f.at(in.a)
			case h.at(p.ref(), 0).partClass() == byteClass:
				*elementAt[uint8](h, p.ref(), p.index()) = uint8(*f.at(in.a))
			case h.at(p.ref(), 0).partClass() == realClass:
				*elementAt[word](h, p.ref(), p.index()) = *f.at(in.a)
			default:
				*elementAt[uint32](h, p.ref(), p.index()) = uint32(*f.at(in.a))
			}

		case opCall:
			callee := f.shifted(int(in.b))
			if fuel == 0 || callsLeft == 0 || callee.isPast(m.stack.lastFrame) {
				goto stop
			}
			fuel--
			callsLeft--
			f = callee
			*f.at(linkSlot) = link(in.offsetFrom(m.start), in.b)
			in = in.plus(int(in.a))
			continue // rather than join the other cases, which change neither in nor f
		case opReturn, opReturnNothing:
			result, back := *f.at(in.b), *f.at(linkSlot)
			callsLeft++
			in, f = m.start.plus(back.call()), f.shifted(-back.callerSize())
			*f.at(in.c) = result
			continue
		case opEnter:
			*f.at(in.a) = *m.stack.display(in.c)
			*m.stack.display(in.c) = word(f.slotsFrom(m.stack.globals))
		case opLeave:
			*m.stack.display(in.c) = *f.at(in.a)

		case opCount:
			m.operations += int64(in.b)

		case opFunction, opNewArray, opNewWhole, opAssign, opRead, opScan, opSkipLine, opWrite, opWriteField, opFail, opHalt, opTrace:
			goto stop
		}
		continue

	jump:
		if fuel -= int64(in.steps); fuel < 0 {
			goto stop
		}
		in = in.plus(int(in.a))
	}

stop:
	m.fuel, m.callsLeft = fuel, callsLeft
	return in, f
}

// In a function as long as dispatchPairs, Go inlines only the very smallest, so these must stay so.

func (f frame) int(slot int32) int32    { return f.at(slot).int() }
func (f frame) real(slot int32) float64 { return *f.realAt(slot) }
func (f frame) ref(slot int32) ref      { return f.at(slot).ref() }

// index returns the index that an instruction names. A negative one
// comes out huge, so one comparison with the length checks both bounds.
func (f frame) index(in *instr) uint32 { return uint32(*f.at(in.c)) + uint32(in.d) }

func (h arena) length(array ref) uint32 { return uint32(*h.at(array, 0)) }

// quotient returns n div in.c, from the reciprocal that dividingBy worked out.
func (in *instr) quotient(n int32) int32 {
	return int32(int64(n)*int64(uint32(in.d))>>(in.shift&63)) - n>>31
}

// lowBits returns n mod (in.c + 1). Adding in.c to a negative number makes the mask round toward zero.
func (in *instr) lowBits(n int32) int32 { return n - (n+(n>>31)&in.c)&^in.c }
