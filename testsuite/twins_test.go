package testsuite

import (
	"testing"

	"pcat/testsuite/internal/construct"
)

// A tool that rejects every NIL must not earn a case about a misplaced NIL, and so for each construct.
func TestTwinsUseWhatTheirCasesUse(t *testing.T) {
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			if c.Fault == nil {
				continue
			}
			if missing := construct.Missing(c.Source, c.Fault.Twin.Source, edition); len(missing) > 0 {
				t.Errorf("%v: %s: the twin lacks %v", edition, c.Name, missing)
			}
		}
	}
}
