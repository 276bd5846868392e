package ir

import (
	"slices"
	"strings"
)

// This file is the help for the slips that people make in their first IR.

// adviseOnOperation returns help for a word that stands where an operation should.
func adviseOnOperation(word string) string {
	switch small := strings.ToLower(word); {
	case word == "block" || word == "proc":
		return "a ) is missing at the end of the block before it"
	case slices.Contains(varKeywords[:], word):
		return "a procedure's declarations come before its first block"
	case small == "label":
		return "a label starts a new block, as in (block loop ...)"
	case small == "goto":
		return "the operation is called jump"
	}
	var names []string
	for _, o := range &operations {
		names = append(names, o.name)
	}
	return "the operations are " + strings.Join(names, " ")
}

// adviseOnPart returns help for a word that stands where a part of a procedure should.
func adviseOnPart(word string) string {
	if word == "proc" {
		return "procedures are never inside each other: close this one first, and give the inner one a (within ...)"
	}
	if _, isOperation := opNamed(word); isOperation {
		return "an operation belongs in a block, as in (block entry ...); or a ) too many has closed the block early"
	}
	return ""
}

// adviseOnVariable returns help for a name that is no variable of the current procedure.
func (r *reader) adviseOnVariable(name string) string {
	if isConstantName(strings.ToLower(name)) {
		return "the constant is written " + strings.ToLower(name)
	}
	for outer, hops := r.current.Within, 0; outer != nil && hops < len(r.built.Procs); outer, hops = outer.Within, hops+1 {
		if r.vars[scopedName[Proc]{outer, name}] != nil {
			return "the variable of " + outer.Name + " is the place " + outer.Name + "." + name + ", which load and store reach"
		}
	}
	if r.hasResultInCall {
		return "a call that gives a result is written (callfn x f ...)"
	}
	return "declare it before the first block, as in (temp int " + abridged(name) + ")"
}
