package check_test

import (
	"fmt"
	"log"
	"os"

	"pcat/check"
	"pcat/parse"
	"pcat/sexpr/ast"
)

func Example() {
	for _, source := range []string{
		"PROGRAM IS BEGIN WRITE(1 < 2.5); END;",
		"PROGRAM IS BEGIN WRITE(1 < TRUE); END;",
	} {
		program, err := parse.Parse([]byte(source), parse.Options{})
		if err != nil {
			log.Fatal(err)
		}
		if _, err := check.Check(program, check.Options{}); err != nil {
			fmt.Println(err)
			continue
		}
		write := program.Body.(*ast.SeqSt).List[0].(*ast.WriteSt)
		_ = ast.Write(os.Stdout, write.Args[0])
	}
	// Output:
	// (BinOpExp 1 LT
	//   (IntConst 1 1 :type INTEGER :coerce REAL)
	//   (RealConst 1 "2.5" :type REAL)
	//   :type BOOLEAN)
	// line 1: < works on numbers, but its right operand is BOOLEAN [operand-type]
}

func ExampleInfo() {
	program, err := parse.Parse([]byte(`PROGRAM IS
		VAR total := 0.0;
		PROCEDURE add(n : INTEGER) IS BEGIN total := total + n; END;
		BEGIN add(2); END;`), parse.Options{})
	if err != nil {
		log.Fatal(err)
	}
	checked, err := check.Check(program, check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for scope := range checked.Info.Scopes() {
		for symbol := range scope.Symbols() {
			if _, isProcedure := symbol.Declaration().(*ast.ProcDec); !isProcedure {
				fmt.Println(symbol.Name(), "is", symbol.Type().Name().Name, "at depth", scope.Depth())
			}
		}
	}
	// Output:
	// total is REAL at depth 1
	// n is INTEGER at depth 2
}
