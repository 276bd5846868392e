package testsuite

import (
	"pcat/internal/text"
	"pcat/internal/token"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/testsuite/feature"
)

// Features gives the features that the case, or its twin, uses.
func (c Case) Features() feature.Set {
	set := c.features(c.Edition)
	if c.Fault != nil && c.Fault.Twin != nil {
		set |= c.Fault.Twin.features(c.Edition)
	}
	return set
}

func (p Program) features(edition ast.Edition) feature.Set {
	if tree, err := parse.Parse(p.Source, parse.Options{Edition: edition}); err == nil {
		return feature.Of(tree)
	}
	return wordFeatures(text.Decode(p.Source))
}

var featureOfWord = map[string]feature.Set{
	"REAL": feature.Reals, "/": feature.Reals,
	"RECORD": feature.Records, "NIL": feature.Records, ".": feature.Records,
	"ARRAY": feature.Arrays, "[": feature.Arrays, "[<": feature.Arrays,
	"PROCEDURE": feature.Procedures, "RETURN": feature.Procedures,
	"WHILE": feature.While, "LOOP": feature.Loop, "FOR": feature.For,
	"EXIT": feature.Exit, "READ": feature.Read,
}

// wordFeatures finds the features that show in the tokens of a program that has no tree.
func wordFeatures(source []byte) feature.Set {
	var set feature.Set
	for _, w := range words(source) {
		set |= featureOfWord[w.text]
		if w.kind == token.Real {
			set |= feature.Reals
		}
	}
	return set
}
