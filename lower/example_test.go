package lower_test

import (
	"log"
	"os"

	"pcat/check"
	"pcat/lower"
	"pcat/parse"
	"pcat/sexpr/ir"
)

func Example() {
	tree, err := parse.Parse([]byte("PROGRAM IS VAR n := 3; BEGIN WRITE(n * 0.5); END;"), parse.Options{})
	if err != nil {
		log.Fatal(err)
	}
	checked, err := check.Check(tree, check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := ir.Write(os.Stdout, lower.Lower(checked.Info), nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// (ir
	//   (proc main :line 1
	//     (var int n)
	//     (temp real %1 %2)
	//     (block entry
	//       (copy n 3)
	//       (toreal %1 n)
	//       (mul %2 %1 0.5)
	//       (writeln %2)
	//       (return))))
}
