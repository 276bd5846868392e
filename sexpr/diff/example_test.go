package diff_test

import (
	"fmt"
	"log"

	"pcat/parse"
	"pcat/sexpr/diff"
)

func ExampleCompare() {
	expected, err := parse.Parse([]byte("PROGRAM IS BEGIN x := a - b - c; END;"), parse.Options{})
	if err != nil {
		log.Fatal(err)
	}
	actual, err := parse.Parse([]byte("PROGRAM IS BEGIN x := a - (b - c); END;"), parse.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range diff.Compare(expected, actual, diff.Options{}).Differences {
		fmt.Println(d.Path)
		fmt.Println(d.Message)
	}
	// Output:
	// assignment, line 1 > value
	// expected (a - b) - c, got a - (b - c)
}

func ExampleOptions_Diff() {
	const golden = `(BodyDef 1 () (SeqSt ((WriteSt 2 ((RealConst 2 "1.50"))))))`
	fmt.Println(diff.Options{}.Equal([]byte(`(BodyDef 0 () (WriteSt 0 ((RealConst 0 1.5))))`), []byte(golden)))
	fmt.Print(diff.Options{}.Diff(`(BodyDef 0 () (WriteSt 0 ((RealConst 0 15.0))))`, golden))
	// Output:
	// true
	// WRITE, line 2 > argument 1
	//   expected 1.50, got 15.0
	//   - (RealConst 2 "1.50")
	//   + (RealConst 0 "15.0")
	//
	// 1 difference
}
