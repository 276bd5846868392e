package pascals_test

import (
	"context"
	"log"
	"os"

	"pcat/interp"
	"pcat/lang"
	"pcat/lang/pascals"
)

func Example() {
	source := "program squares; var i: integer; begin for i := 1 to 3 do write(sqr(i):3) end."
	program, err := pascals.Language.Parse([]byte(source), lang.Options{})
	if err != nil {
		log.Fatal(err)
	}
	checked, err := pascals.Language.Check(program, lang.Options{})
	if err != nil {
		log.Fatal(err)
	}
	code, err := lang.Lower(pascals.Language, checked)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := interp.RunIR(context.Background(), code, interp.Options{Output: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output: 1  4  9
}
