package known_test

import (
	"fmt"
	"log"

	"pcat/lang"
	"pcat/lang/known"
)

// A tool finds the language from the file, and from then on need not know which it is.
func Example() {
	language := known.OfSource("hello.pas")
	program, err := language.Parse([]byte("program hello; begin writeln(1 + 2) end."), lang.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(language.About().Title, known.OfRoot(program.Kind()) == language)
	// Output: Pascal-S true
}
