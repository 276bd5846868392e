package testsuite_test

import (
	"fmt"
	"log"

	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/feature"
)

func Example() {
	cases, err := testsuite.Builtin(ast.Edition1998)
	if err != nil {
		log.Fatal(err)
	}
	cases, err = testsuite.Select(cases, testsuite.Filter{Names: []string{"statements/if-*"}, Without: feature.Reals | feature.Records})
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range cases {
		fmt.Printf("%s: %s\n%sExpected: %v\n", c.Name, c.Rule, c.Source, c.Fault)
	}
	// Output:
	// statements/if-integer: The guard of an IF must be a boolean, not an integer.
	// PROGRAM IS
	//   VAR count := 7;
	// BEGIN
	//   IF count THEN
	//     WRITE(1);
	//   END;
	// END;
	// Expected: a type fault on line 4
}
