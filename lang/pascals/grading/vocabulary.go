package grading

import (
	"slices"

	"pcat/internal/syllabus"
	"pcat/lang"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
	"pcat/sexpr/tree"
)

const aChar = "a char literal"

var standardNames = slices.Concat(standardFunctions,
	[]string{"integer", "real", "boolean", "char", "true", "false", "read", "readln", "write", "writeln", "eoln", "eof"})

var vocabulary = syllabus.Vocabulary{
	Kinds: map[string]string{
		"PascalProgram": "the program", "Block": "a block", "Id": "a name", "ConstDec": "a constant's declaration",
		"ProcDec": "a routine", "ArrayTyp": "'array'", "RecordTyp": "'record'", "Comp": "a field's declaration", "RecordDeref": "a record's field",
		"IfSt": "'if'", "CaseSt": "'case'", "Arm": "an arm of 'case'", "WhileSt": "'while'", "RepeatSt": "'repeat'", "ForSt": "'for'",
		"ParenExp": "a variable in parentheses", "FormatExp": "a field width", "CharConst": aChar,
	},
	Bodies:   []string{"Block"},
	Types:    map[string]string{"integer": "an integer", "real": "a real", "boolean": "a boolean", "char": "a char", "array": "an array", "record": "a record"},
	Standard: standardNames,
	Token:    tokenWords,
	Node:     nodeWords,
	Remarks:  remarks,
}

func tokenWords(w syllabus.Word) string {
	if w.Class != lang.String {
		return ""
	}
	if kind, _ := token.Next(w.Text); kind == token.Char {
		return aChar
	}
	return ""
}

func nodeWords(n tree.Node) string {
	if name := nameUsedBy(n); slices.Contains(standardNames, name) || name == "break" {
		return "'" + name + "'"
	}
	switch n := n.(type) {
	case *ast.ProcDec:
		return "a " + n.Keyword()
	case *ast.Param:
		if n.Mode == ast.ByReference {
			return "a var parameter"
		}
		return "a value parameter"
	}
	return ""
}
