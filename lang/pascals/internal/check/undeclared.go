package check

import (
	"iter"
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/abridge"
	"pcat/internal/codes"
	"pcat/internal/spelling"
	"pcat/lang/pascals/internal/ast"
	"pcat/lang/pascals/internal/fault"
	"pcat/sexpr/tree"
)

// mostAdvised is how many errors get advice that takes a look at every name.
const mostAdvised = 100

// An advice says what to do without some names.
type advice struct{ names, instead string }

// adviceOn returns what the list says about a name in lower case.
func adviceOn(key string, list []advice) (instead string, found bool) {
	for _, a := range list {
		if slices.Contains(strings.Fields(a.names), key) {
			return a.instead, true
		}
	}
	return "", false
}

// foreignNames are those that people bring from other languages.
var foreignNames = [...]advice{
	{"result return", fault.SetResult},
	{"float", "use real"},
	{"print println printf", "use write or writeln"},
	{"log", "the natural logarithm is ln"},
	{"pow power", fault.Powers},
}

// fullPascalNames are the standard names of larger Pascals.
var fullPascalNames = [...]advice{
	{"maxint", "declare it: const maxint = 2147483647;"},
	{"pi", "declare it: const pi = 3.141592653589793;"},
	{"string", "use an array of chars"},
	{"longint shortint smallint int64 byte word cardinal", "use integer"},
	{"single double extended", "use real"},
	{"nil new dispose", "use indexes into an array"},
	{"inc dec", "write the assignment, as in i := i + 1"},
	{"exit halt continue", "use an if, or a boolean variable"},
	{"input output text get put page reset rewrite close", "read takes from the input and write goes to the output, with no file named"},
	{"length random randomize pack unpack", ""},
}

// undeclared reports a name once in each scope.
func (c *checker) undeclared(at tree.Node, name string, wanted Kind) {
	key := strings.ToLower(name)
	if c.scope.undeclared[key] {
		return
	}
	if c.scope.undeclared == nil {
		c.scope.undeclared = map[string]bool{}
	}
	c.scope.undeclared[key] = true

	d := c.errorf(at, codes.UndeclaredName, 0, "%s is not declared", abridge.Word(name))
	if len(c.errors) > mostAdvised {
		return
	}
	if later := c.declaredLater(name); later != nil {
		d.Related = []diag.Related{{Span: later.Pos(), Message: "it is declared later, here"}}
		d.Help = "a name is visible only from its declaration on, so move that up"
		return
	}
	if instead, found := adviceOn(key, fullPascalNames[:]); found {
		*d = fault.New(at.Pos(), codes.FullPascal, 0, name+" is not declared: it is full Pascal, and not in Pascal-S")
		d.Help = instead
	} else if meant := spelling.Closest(name, c.visibleNames(wanted)); meant != "" {
		d.Help = "did you mean " + meant + "?"
	} else {
		d.Help, _ = adviceOn(key, foreignNames[:])
	}
}

// declaredLater returns a declaration of the name that the checker has yet to reach, in this block or one around it.
func (c *checker) declaredLater(name string) tree.Node {
	for scope := c.scope; scope != nil; scope = scope.Outer {
		block := scope.Block
		if i := slices.IndexFunc(block.Consts, func(d *ast.ConstDec) bool { return strings.EqualFold(d.Name, name) }); i >= 0 {
			return block.Consts[i]
		}
		if i := slices.IndexFunc(block.Types, func(d *ast.TypeDec) bool { return strings.EqualFold(d.Name, name) }); i >= 0 {
			return block.Types[i]
		}
		if i := slices.IndexFunc(block.Procs, func(d *ast.ProcDec) bool { return strings.EqualFold(d.Name, name) }); i >= 0 {
			return block.Procs[i]
		}
	}
	return nil
}

// visibleNames yields, in alphabetical order, the names that could stand where one of the wanted kind should.
func (c *checker) visibleNames(wanted Kind) iter.Seq[string] {
	var names []string
	for _, s := range c.visible {
		isValue := s.Kind != TypeName && s.Kind != Procedure
		if s.Kind == wanted || wanted == Variable && isValue {
			names = append(names, s.Name)
		}
	}
	slices.Sort(names)
	return slices.Values(names)
}
