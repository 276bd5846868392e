package interp_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"pcat/interp"
	"pcat/parse"
	"pcat/sexpr/ir"
)

func Example() {
	program, err := parse.Parse([]byte(`PROGRAM IS VAR n := 0; BEGIN
		LOOP READ(n); WRITE(12 DIV n); END;
	END;`), parse.Options{})
	if err != nil {
		log.Fatal(err)
	}
	stats, err := interp.Run(context.Background(), program, interp.Options{Input: strings.NewReader("4 -5 0"), Output: os.Stdout})
	fmt.Println(stats.Steps, "steps;", err)
	// Output:
	// 3
	// -2
	// 3 steps; line 2: division by zero: 12 DIV 0 [division-by-zero]
}

func ExampleRunIR() {
	program, err := ir.Read(strings.NewReader(`
		(ir (proc main (var int n)
		  (block entry (read n) (mul n n n) (writeln "its square is " n) (return))))`))
	if err != nil {
		log.Fatal(err)
	}
	opts := interp.Options{Input: strings.NewReader("12"), Output: os.Stdout, CountOperations: true}
	stats, err := interp.RunIR(context.Background(), program, opts)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(stats.Operations, "operations")
	// Output:
	// its square is 144
	// 4 operations
}
