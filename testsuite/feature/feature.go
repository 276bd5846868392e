// Package feature names the parts of PCAT that an assignment may leave out,
// and finds which of them a program uses.
package feature

import (
	"slices"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang/pcat/grading"
)

var pcat = syllabus.Open(grading.Syllabus)

// A Set holds any number of features. Each constant is the set of that one
// feature; join them with |. The zero Set is empty.
type Set uint

// The features. What none of them covers (integers, booleans, variables,
// assignment, IF and WRITE) is the core that every assignment has.
const (
	Reals      Set = 1 << iota // the name REAL, a real literal, or /
	Records                    // a record type, constructor or component, or NIL
	Arrays                     // an array type, constructor or element
	Procedures                 // a procedure's declaration, a call, or RETURN
	Nesting                    // a procedure declared inside another
	While                      // the WHILE statement
	Loop                       // the LOOP statement
	For                        // the FOR statement
	Exit                       // the EXIT statement
	Read                       // the READ statement

	// All holds every feature.
	All Set = 1<<iota - 1
)

// Parse reads a comma-separated list of names, such as "reals,records".
// Letter case and blanks around a name do not matter.
func Parse(list string) (set Set, err error) {
	names, err := pcat.ParseFeatures(list)
	for _, name := range names {
		set |= 1 << slices.Index(All.Names(), name)
	}
	return set, err
}

// Has reports whether s holds any of the features in other.
func (s Set) Has(other Set) bool { return s&other != 0 }

// Names lists the features in s, in the order of the constants.
func (s Set) Names() []string {
	var list []string
	for i, name := range pcat.FeatureNames() {
		if s.Has(1 << i) {
			list = append(list, name)
		}
	}
	return list
}

// String gives s in the form that [Parse] reads.
func (s Set) String() string { return strings.Join(s.Names(), ",") }

// MarshalText gives s in the form that [Parse] reads.
func (s Set) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText adds the features in a list to s, so that a flag may be repeated.
func (s *Set) UnmarshalText(list []byte) error {
	more, err := Parse(string(list))
	*s |= more
	return err
}
