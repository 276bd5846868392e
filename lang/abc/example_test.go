package abc_test

import (
	"context"
	"log"
	"os"

	"pcat/lang"
	"pcat/lang/abc"
)

func Example() {
	source := `begin formula f = dyadic(9, 2, 3); print(lhs of rhs of f); nlcr end`
	program, err := abc.Language.Parse([]byte(source), lang.Options{})
	if err != nil {
		log.Fatal(err)
	}
	checked, err := abc.Language.Check(program, lang.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := checked.(lang.Translatable).Translate(os.Stdout, "algol60"); err != nil {
		log.Fatal(err)
	}
	if _, err := checked.(lang.Runnable).Run(context.Background(), lang.RunOptions{Output: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// begin
	//   integer Zf, fnn;
	//   fnn := gnn;
	//   lnr(1);
	//   Zf := NULL;
	//   DEVAL(Zf, STOREDYADIC(9, IN(2), IN(3)));
	//   print(ARLHS(RHS(Zf)));
	//   nlcr;
	//   ERASE(fnn)
	// end
	// 3
}
