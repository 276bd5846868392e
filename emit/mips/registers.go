package mips

import (
	"slices"
	"strconv"
)

// A register has its number in the machine, plus 32 if it is for reals.
type register uint8

const (
	zero register = 0
	v0   register = 2
	v1   register = 3
	a0   register = 4
	a1   register = 5
	a2   register = 6
	a3   register = 7
	t0   register = 8
	s0   register = 16
	t8   register = 24
	t9   register = 25
	gp   register = 28
	sp   register = 29
	ra   register = 31
	f0   register = 32
	f12           = f0 + 12
	f14           = f0 + 14
	f16           = f0 + 16
	f18           = f0 + 18

	none = zero // as the register of a value, which $zero can never be
)

var registerNames = [...]string{
	"$zero", "$at", "$v0", "$v1", "$a0", "$a1", "$a2", "$a3", "$t0", "$t1", "$t2", "$t3", "$t4", "$t5", "$t6", "$t7",
	"$s0", "$s1", "$s2", "$s3", "$s4", "$s5", "$s6", "$s7", "$t8", "$t9", "$k0", "$k1", "$gp", "$sp", "$fp", "$ra",
}

func (r register) String() string {
	if r.isReal() {
		return "$f" + strconv.Itoa(int(r-f0))
	}
	return registerNames[r]
}

func (r register) isReal() bool { return r >= f0 }

// The registers that can hold values, in the order in which a limit on their number lets them in.
// A double takes an even register and the one after it.
var (
	wordRegisters = []register{
		t0, s0, t0 + 1, s0 + 1, t0 + 2, s0 + 2, t0 + 3, s0 + 3, t0 + 4, s0 + 4, t0 + 5, s0 + 5, t0 + 6, s0 + 6, t0 + 7, s0 + 7,
		a3, a2, a1, a0, v0,
	}
	realRegisters = []register{
		f0 + 2, f0 + 20, f0 + 4, f0 + 22, f0 + 6, f0 + 24, f0 + 8, f0 + 26, f0 + 10, f0 + 28, f0 + 30, f14, f12, f0,
	}
)

func registersFor(isReal bool) []register {
	if isReal {
		return realRegisters
	}
	return wordRegisters
}

// A registerSet has a bit for each register.
type registerSet uint64

const (
	calleeSaved registerSet = 0xff<<s0 | 0xfff<<(f0+20)
	callerSaved             = ^calleeSaved

	// argumentRegisters carry arguments and results. A syscall or a small routine of runtime.s changes no other value's register.
	argumentRegisters registerSet = 1<<v0 | 0xf<<a0 | 1<<f0 | 1<<f12 | 1<<f14
)

func (s registerSet) has(r register) bool { return s&(1<<r) != 0 }
func (s *registerSet) add(r register)     { *s |= 1 << r }

// firstRegisters returns so many registers of each kind, or all that there are.
func firstRegisters(limit int) (set registerSet) {
	for _, r := range slices.Concat(wordRegisters[:min(limit, len(wordRegisters))], realRegisters[:min(limit, len(realRegisters))]) {
		set.add(r)
	}
	return set
}
