package grading

import (
	"slices"
	"strings"

	"pcat/lang"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/token"
	"pcat/lang/syllabus"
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

func remarks(n tree.Node) (list []string) {
	add := func(holds bool, words string) {
		if holds {
			list = append(list, words)
		}
	}
	switch n := n.(type) {
	case *ast.ArrayTyp:
		low, isNumber := n.Low.(*ast.IntConst)
		add(!isNumber || low.Value != 0, "an array whose low bound is not 0")
		add(n.Elem.Kind() == "ArrayTyp", "an array of several dimensions")
	case *ast.ProcDec:
		add(len(n.Params) == 0, "a "+n.Keyword()+" without parameters")
		add(n.IsFunction() && setsResultEarly(n), "a function that goes on after it sets its result")
	case *ast.StringConst:
		add(strings.Contains(n.Text, "%"), "'%' in a string")
	case *ast.FormatExp:
		add(n.Digits != nil, "a real with a number of decimals")
	}
	return list
}

// setsResultEarly reports whether a statement follows one that assigns the function's result.
func setsResultEarly(function *ast.ProcDec) (found bool) {
	tree.Inspect(function.Block.Body, func(n tree.Node) bool {
		if sequence, ok := n.(*ast.SeqSt); ok {
			isSet := false
			for _, statement := range sequence.List {
				found = found || isSet
				assignment, ok := statement.(*ast.AssignSt)
				isSet = ok && nameUsedBy(assignment.Target) == strings.ToLower(function.Name)
			}
		}
		return !found
	})
	return found
}
