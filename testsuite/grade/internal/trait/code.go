package trait

import (
	"regexp"

	"pcat/parse"
	"pcat/sexpr/ast"
)

var (
	takenName  = regexp.MustCompile(`^(main|true|false|nil|int|real|bool|char)$`)
	madeUpName = regexp.MustCompile(`^(t|tmp|temp)\d+$`)
)

// AddPitfalls adds the traits that matter only to a tool that makes code of the program.
func (p Profile) AddPitfalls(source []byte, edition ast.Edition) {
	tree, err := parse.Parse(source, parse.Options{Edition: edition})
	if err != nil {
		return
	}
	procedures := map[string]int{}
	changed := map[string]bool{} // the variables that some procedure sets
	walk(tree, func(at *place) {
		switch at.node.(type) {
		case *ast.TypeDec, *ast.VarDec, *ast.ProcDec, *ast.Param:
			name := nameIn(at.node)
			p.addIf(takenName.MatchString(name), "a name such as main, nil or int", at.line())
			p.addIf(madeUpName.MatchString(name), "a name such as t1", at.line())
			if is[*ast.ProcDec](at.node) {
				procedures[name]++
				p.addIf(procedures[name] > 1, "two procedures of one name", at.line())
			}
		case *ast.Var:
			if at.role == "target" && depthOf(at) > 0 {
				changed[nameIn(at.node)] = true
			}
		}
	})
	p.addReadsBeforeCalls(tree, changed)
}

// addReadsBeforeCalls finds the likes of x + f(), where x must be copied first.
func (p Profile) addReadsBeforeCalls(tree *ast.BodyDef, changed map[string]bool) {
	var read *place // of such a variable, the latest in this statement
	walk(tree, func(at *place) {
		switch n := at.node.(type) {
		case ast.Stmt, *ast.VarDec:
			read = nil
		case *ast.Var:
			if changed[n.Name] && at.role != "target" {
				read = at
			}
		case *ast.CallExp:
			p.addIf(read != nil, "a variable that is used before a call that may change it", at.line())
		}
	})
}
