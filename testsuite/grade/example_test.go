//go:build unix

package grade_test

import (
	"context"
	"fmt"
	"log"

	"pcat/testsuite"
	"pcat/testsuite/grade"
)

func ExampleRun() {
	cases := []testsuite.Case{{
		Name: "sum", Rule: "+ adds.",
		Program: testsuite.Program{Source: []byte("PROGRAM IS BEGIN WRITE(1 + 2); END;"), Output: []byte("3\n")},
	}}
	report, err := grade.Run(context.Background(), cases, grade.Config{
		Commands: map[grade.Phase]string{grade.Whole: "echo 12; : {}"},
	})
	if err != nil {
		log.Fatal(err)
	}
	result := report.Cases[0]
	fmt.Println(report.Score, result.Status, result.Failure.Reason)
	fmt.Println(result.Failure.Difference)
	// Output:
	// 0 fail wrote the wrong output
	// output line 1: expected `3`, got `12`
}
