package ppr_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"pcat/ppr"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
)

func ExampleSource() {
	program, err := ast.Read(strings.NewReader(`(BodyDef 1 ()
		(WriteSt 1 ((BinOpExp 1 TIMES (BinOpExp 1 PLUS (IntConst 1 1) (IntConst 1 2)) (IntConst 1 3)))))`))
	if err != nil {
		log.Fatal(err)
	}
	if err := ppr.Source(os.Stdout, program, ppr.Options{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// PROGRAM IS
	// BEGIN
	//   WRITE((1 + 2) * 3);
	// END;
}

func ExampleOutline() {
	sum := &ast.BinOpExp{Op: ast.Plus, Left: &ast.IntConst{Value: 1}, Right: &ast.RealConst{Text: "2.5"}}
	if err := ppr.Outline(os.Stdout, &ast.RetSt{Value: sum}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// RetSt
	// └─ value: BinOpExp +
	//    ├─ IntConst 1
	//    └─ RealConst 2.5
}

func ExampleExcerpt() {
	x := &ast.LvalExp{Lvalue: &ast.Var{Name: "x"}}
	sum := &ast.BinOpExp{Op: ast.Plus, Left: x, Right: &ast.BinOpExp{Op: ast.Times, Left: x, Right: x}}
	fmt.Println(ppr.Excerpt(sum, ppr.Options{}, 40))
	fmt.Println(ppr.Excerpt(sum, ppr.Options{}, 10))
	// Output:
	// x + (x * x)
	// x + (...)
}

func ExampleListing() {
	program, err := ir.Read(strings.NewReader(`
		(ir (proc main (var int n)
		  (block again (add n n 1 :line 3) (writeln "n is " n :line 4) (jump again))))`))
	if err != nil {
		log.Fatal(err)
	}
	if err := ppr.Listing(os.Stdout, program, nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// proc main()
	//   var n: int
	//   again:
	//      3  n := n + 1
	//      4  writeln "n is ", n
	//         goto again
}
