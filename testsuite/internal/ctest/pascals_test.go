package ctest_test

import (
	"testing"

	"pcat/testsuite/internal/pascalsuite"
)

func TestPascalSuite(t *testing.T) {
	cases := pascalsuite.Runnable(t)
	withEachToolchain(t, func(t *testing.T, number uint64) (subjects []subject) {
		for _, c := range sample(cases, number) {
			subjects = append(subjects, subject{name: c.Name, program: pascalsuite.Lower(t, c), inputs: []string{string(c.Input)}})
		}
		return subjects
	})
}
