package testsuite

import (
	"strings"

	"pcat/testsuite/feature"
)

// Features gives the features that the case, or its twin, uses.
func (c Case) Features() feature.Set {
	set := wordFeatures(c.Source)
	if c.Fault != nil && c.Fault.Twin != nil {
		set |= wordFeatures(c.Fault.Twin.Source)
	}
	return set
}

var featureOfWord = map[string]feature.Set{
	"REAL": feature.Reals, "/": feature.Reals,
	"RECORD": feature.Records, "NIL": feature.Records, ".": feature.Records,
	"ARRAY": feature.Arrays, "[": feature.Arrays, "[<": feature.Arrays,
	"PROCEDURE": feature.Procedures, "RETURN": feature.Procedures,
	"WHILE": feature.While, "LOOP": feature.Loop, "FOR": feature.For,
	"EXIT": feature.Exit, "READ": feature.Read,
}

// wordFeatures finds the features that show in a program's tokens.
func wordFeatures(source []byte) feature.Set {
	var set feature.Set
	for _, w := range words(source) {
		set |= featureOfWord[w.text]
		if isDigit(w.text[0]) && strings.Contains(w.text, ".") {
			set |= feature.Reals
		}
	}
	return set
}
