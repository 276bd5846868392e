package reduce_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"pcat/testsuite/reduce"
)

func Example() {
	const source = `PROGRAM IS
	  VAR i, total := 0;
	BEGIN
	  FOR i := 1 TO 10 DO total := total + i DIV 3; END;
	  WRITE("total ", total);
	END;`
	small, err := reduce.Shrink(context.Background(), []byte(source), reduce.Options{
		Interesting: func(_ context.Context, candidate []byte) (bool, error) {
			return bytes.Contains(candidate, []byte("DIV")), nil
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", small)
	// Output:
	// PROGRAM IS
	// BEGIN
	//   WRITE(0 DIV 1);
	// END;
}
