package testsuite

import "testing"

// The manual defines two run-time errors: an index out of bounds, and a component of NIL.
func TestOtherRuntimeErrorsAreRulings(t *testing.T) {
	for _, edition := range editions {
		for _, c := range builtinCases(t, edition) {
			if c.Fault == nil || c.Fault.Kind != Runtime || c.HasTag(TagRuling) {
				continue
			}
			v, err := judge(t.Context(), c.Program, c.Subject().resolve())
			if err != nil {
				t.Fatalf("%s: %v", c.Name, err)
			}
			if code := v.errors[0].Code; code != "index-out-of-bounds" && code != "nil-dereference" {
				t.Errorf("%v: %s expects the error %s, but is not tagged as a ruling", edition, c.Name, code)
			}
		}
	}
}
