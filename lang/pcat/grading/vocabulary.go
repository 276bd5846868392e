package grading

import "pcat/internal/syllabus"

var vocabulary = syllabus.Vocabulary{
	Kinds: map[string]string{
		"ProcDec": "PROCEDURE", "VarDecs": "VAR", "TypeDecs": "TYPE", "ProcDecs": "PROCEDURE",
		"ArrayTyp": "ARRAY", "RecordTyp": "RECORD", "Comp": "a component's declaration", "RecordDeref": "a record component",
		"ReadSt": "READ", "WriteSt": "WRITE", "IfSt": "IF",
		"WhileSt": "WHILE", "LoopSt": "LOOP", "ForSt": "FOR", "ExitSt": "EXIT", "RetSt": "RETURN",
		"RecordExp": "a record constructor", "ArrayExp": "an array constructor",
		"RecordInit": "a record constructor", "ArrayInit": "an array constructor",
	},
	Types:    map[string]string{"INTEGER": "an integer", "REAL": "a real", "BOOLEAN": "a boolean", "NIL": "NIL"},
	Standard: []string{"INTEGER", "REAL", "BOOLEAN", "TRUE", "FALSE", "NIL"},
	Bodies:   []string{"BodyDef"},
	Keyword:  func(word string) string { return word }, // capitals make it stand out
}
