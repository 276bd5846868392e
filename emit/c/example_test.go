package c_test

import (
	"fmt"
	"log"
	"strings"

	"pcat/emit/c"
	"pcat/sexpr/ir"
)

func ExampleEmit() {
	program, err := ir.Read(strings.NewReader(`
		(ir (proc main :line 1
		  (var int n)
		  (block entry
		    (read n :line 2)
		    (mul n n 2 :line 3)
		    (writeln n :line 4)
		    (return))))`))
	if err != nil {
		log.Fatal(err)
	}
	var code strings.Builder
	if err := c.Emit(&code, program, c.Options{SourceName: "twice.pcat"}); err != nil {
		log.Fatal(err)
	}
	// The run-time system comes first.
	_, procedures, _ := strings.Cut(code.String(), "\n#line")
	fmt.Print("#line", procedures)
	// Output:
	// #line 1 "twice.pcat"
	// static inline void main_(void) { int32_t n_ = 0;
	// #line 2
	// entry_:; n_ = rt_read_int(2);
	// #line 3
	//     n_ = RT_MUL(n_, 2);
	// #line 4
	//     rt_write_int(n_); rt_write_char('\n'); return; }
}
