package gen_test

import (
	"fmt"
	"log"

	"pcat/parse"
	"pcat/testsuite/feature"
	"pcat/testsuite/gen"
)

func Example() {
	program, err := gen.Generate(gen.Options{Seed: 1, Without: feature.Reals, Fault: gen.Syntax})
	if err != nil {
		log.Fatal(err)
	}
	_, err = parse.Parse(program.Source, parse.Options{})
	fmt.Println("the program parses:", err == nil)
	_, err = parse.Parse(program.Fault.Twin.Source, parse.Options{})
	fmt.Println("its repaired twin parses:", err == nil)
	// Output:
	// the program parses: false
	// its repaired twin parses: true
}
