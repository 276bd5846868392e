package lower

import (
	"strconv"

	"pcat/sexpr/ir"
)

// No PCAT name has an underscore or a percent sign, so the names made here clash with none of the program's.

// A namespace counts the uses of each name. PCAT's scopes may each declare one, but the IR has one scope for all.
type namespace map[string]int

func (n namespace) claim(name string) ir.Named {
	if n[name]++; n[name] == 1 && !ir.IsReserved(name) {
		return ir.Named{Name: name}
	}
	return ir.Named{Name: name + "_" + strconv.Itoa(n[name]), Source: name}
}

// variableName needs no namespace, as a procedure's variables are all in one scope.
func variableName(name string) ir.Named {
	if ir.IsReserved(name) {
		return ir.Named{Name: name + "_1", Source: name}
	}
	return ir.Named{Name: name}
}
