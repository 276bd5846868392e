package mips_test

import (
	"fmt"
	"log"
	"strings"

	"pcat/emit/mips"
	"pcat/sexpr/ir"
)

func ExampleEmit() {
	program, err := ir.Read(strings.NewReader(`(ir
	  (proc main (block entry (return)))
	  (proc square (result int) (param int n) (temp int %1)
	    (block entry (mul %1 n n :line 3) (return %1))))`))
	if err != nil {
		log.Fatal(err)
	}
	for _, opts := range []mips.Options{{}, {Registers: new(0)}} {
		var assembly strings.Builder
		if err := mips.Emit(&assembly, program, opts); err != nil {
			log.Fatal(err)
		}
		paragraphs := strings.Split(assembly.String(), "\n\n")
		fmt.Println(paragraphs[3])
	}
	// Output:
	// # Procedure square.
	// # Its frame has 0 bytes.
	// #        $a0  n
	// _square:
	// # line 3
	// 	mul     $v0, $a0, $a0                   # %1 := n * n
	// 	jr      $ra                             # return %1
	// # Procedure square.
	// # Its frame has 8 bytes.
	// #     4($sp)  %1
	// #     0($sp)  n
	// _square:
	// 	addiu   $sp, $sp, -8
	// 	sw      $a0, 0($sp)
	// # line 3
	// 	lw      $t8, 0($sp)                     # %1 := n * n
	// 	mul     $t8, $t8, $t8
	// 	sw      $t8, 4($sp)
	// 	lw      $v0, 4($sp)                     # return %1
	// 	addiu   $sp, $sp, 8
	// 	jr      $ra
}
