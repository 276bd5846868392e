package ast_test

import (
	"log"
	"os"
	"strings"

	"pcat/sexpr/ast"
)

func Example() {
	program, err := ast.Read(strings.NewReader(`(BodyDef 1 () (WriteSt 2 ((IntConst 2 21))))`))
	if err != nil {
		log.Fatal(err)
	}
	ast.Inspect(program, func(n ast.Node) bool {
		if literal, ok := n.(*ast.IntConst); ok {
			literal.Value *= 2
		}
		return true
	})
	if err := ast.Write(os.Stdout, program); err != nil {
		log.Fatal(err)
	}
	// Output:
	// (BodyDef 1 ()
	//   (WriteSt 2 ((IntConst 2 42))))
}
