package grade

import (
	"fmt"
	"slices"

	"pcat/testsuite"
)

// A Kind is what a case asks of a phase: to find a fault of that kind, or to take a valid program.
// A fault that a later phase must find makes no difference, so a type error is Valid to a parser.
type Kind string

// The kinds of case.
const (
	Valid        Kind = "valid"
	LexicalFault Kind = "lexical"
	SyntaxFault  Kind = "syntax"
	TypeFault    Kind = "type"
	RuntimeFault Kind = "runtime"
)

// allKinds are in the order of [testsuite.FaultKind].
var allKinds = []Kind{Valid, LexicalFault, SyntaxFault, TypeFault, RuntimeFault}

// kindOf gives the kind of a case that the phase takes.
func (p Phase) kindOf(c testsuite.Case) Kind {
	if c.Fault == nil || !p.finds(c.Fault.Kind) {
		return Valid
	}
	return Kind(c.Fault.Kind.String())
}

// finds reports whether the phase must reject a program that it takes, with a fault of that kind.
func (p Phase) finds(fault testsuite.FaultKind) bool {
	_, isMarked := jobs[p].shares[Kind(fault.String())]
	return isMarked
}

// fault gives the fault that a case of this kind has, or zero.
func (k Kind) fault() testsuite.FaultKind { return testsuite.FaultKind(slices.Index(allKinds, k)) }

func (k Kind) validate() error {
	if !slices.Contains(allKinds, k) {
		return fmt.Errorf("%q is not a kind of case; they are valid, lexical, syntax, type and runtime", k)
	}
	return nil
}

// An Origin is where a case comes from.
type Origin string

// The origins.
const (
	FromBuiltin Origin = "builtin" // see [testsuite.Builtin]
	FromSuite   Origin = "suite"   // the instructor's own
	FromHidden  Origin = "hidden"  // see [TagHidden]
	FromFuzz    Origin = "fuzz"    // see [Fuzz]
)

var allOrigins = []Origin{FromBuiltin, FromSuite, FromHidden, FromFuzz}

func originOf(c testsuite.Case) Origin {
	switch {
	case c.HasTag(TagHidden):
		return FromHidden
	case c.Builtin:
		return FromBuiltin
	}
	return FromSuite
}

// originShares gives the default percentages of a mark. The built-in cases have what the others leave.
func originShares(present []Origin) map[Origin]float64 {
	shares := map[Origin]float64{FromSuite: 20, FromHidden: 20, FromFuzz: 10}
	shares[FromBuiltin] = 100 - sumOf(shares, present)
	return shares
}
