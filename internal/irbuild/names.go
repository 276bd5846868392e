package irbuild

import (
	"strconv"

	"pcat/sexpr/ir"
)

// A Namespace counts the uses of each name. A source's scopes may each declare one, but the IR has one scope for all.
type Namespace map[string]int

// Claim returns the name, or a numbered one if it is taken. No name of the source may hold the separator.
func (n Namespace) Claim(name, separator string) ir.Named {
	if n[name]++; n[name] == 1 && !ir.IsReserved(name) {
		return ir.Named{Name: name}
	}
	return ir.Named{Name: name + separator + strconv.Itoa(n[name]), Source: name}
}

// VariableName needs no Namespace, as a procedure's variables are all in one scope.
func VariableName(name, separator string) ir.Named {
	if ir.IsReserved(name) {
		return ir.Named{Name: name + separator + "1", Source: name}
	}
	return ir.Named{Name: name}
}
