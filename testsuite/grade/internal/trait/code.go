package trait

import (
	"regexp"

	"pcat/sexpr/tree"
	"pcat/testsuite/internal/subject"
)

var (
	takenName  = regexp.MustCompile(`^(main|true|false|nil|int|real|bool|char)$`)
	madeUpName = regexp.MustCompile(`^(t|tmp|temp)\d+$`)
)

// AddPitfalls adds the traits that matter only to a tool that makes code of the program.
func (p Profile) AddPitfalls(language subject.Subject, source []byte) {
	program, err := language.Tree(source)
	if err != nil {
		return
	}
	s := &surveyor{Profile: p, namer: namer{language}}
	procedures := map[string]int{}
	changed := map[string]bool{} // the variables that some procedure sets
	s.walk(program, func(at *place) {
		switch n := at.node; {
		case isDeclaration(at):
			name := s.nameOf(n)
			p.addIf(takenName.MatchString(name), "a name such as main, nil or int", at.line())
			p.addIf(madeUpName.MatchString(name), "a name such as t1", at.line())
			if is(n, "ProcDec") {
				procedures[name]++
				p.addIf(procedures[name] > 1, "two procedures of one name", at.line())
			}
		case is(n, "Var") && at.role == "target" && depthOf(at) > 0:
			changed[s.nameOf(n)] = true
		}
	})
	s.addReadsBeforeCalls(program, changed)
}

// addReadsBeforeCalls finds the likes of x + f(), where x must be copied first.
func (s *surveyor) addReadsBeforeCalls(program tree.Node, changed map[string]bool) {
	isRead := false // whether this statement has read such a variable
	s.walk(program, func(at *place) {
		switch n := at.node; {
		case tree.IsStatement(n), is(n, "VarDec"):
			isRead = false
		case is(n, "Var"):
			isRead = isRead || changed[s.nameOf(n)] && at.role != "target"
		case is(n, "CallExp"):
			s.addIf(isRead, "a variable that is used before a call that may change it", at.line())
		}
	})
}
