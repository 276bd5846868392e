package spimtest

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"pcat/emit/mips"
	"pcat/testsuite/internal/pascalsuite"
)

func TestPascalSuite(t *testing.T) {
	cases := pascalsuite.Runnable(t)
	rand.New(rand.NewPCG(1, 0)).Shuffle(len(cases), func(i, j int) { cases[i], cases[j] = cases[j], cases[i] })
	for i, c := range cases[:size(80, len(cases))] {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			program := pascalsuite.Lower(t, c)
			if err := mips.Emit(io.Discard, program, mips.Options{}); err != nil && strings.Contains(err.Error(), "mips-lacks-function") {
				t.Skip(err)
			}
			compare(t, program, string(c.Input), someRegisters(i)...)
		})
	}
}
