package syllabus

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pcat/sexpr/tree"
)

// A Feature is something that --without can name.
type Feature struct {
	Name string
	// IsUsedBy reports whether a node uses it, whatever the node's children do. The tree need not pass the checker.
	IsUsedBy func(tree.Node) bool
	// Avoid, if not nil, tries to rewrite a program and its output without the feature. Each token stays on its line.
	// It is for what most cases use only in passing. The result is checked, so it may be wrong for some programs.
	Avoid func(Program) Program
}

// OfKinds returns a Feature's IsUsedBy, for one that some kinds of node always use.
func OfKinds(kinds ...string) func(tree.Node) bool {
	return func(n tree.Node) bool { return slices.Contains(kinds, n.Kind()) }
}

// FeatureNames lists the names of the features, in order.
func (s *Syllabus) FeatureNames() (names []string) {
	for _, feature := range s.Features {
		names = append(names, feature.Name)
	}
	return names
}

// ParseFeatures reads a comma-separated list of names, such as "reals,records".
// Letter case and blanks around a name do not matter.
func (s *Syllabus) ParseFeatures(list string) (names []string, err error) {
	known := s.FeatureNames()
	for name := range strings.SplitSeq(list, ",") {
		switch name = strings.TrimSpace(name); {
		case slices.Contains(known, strings.ToLower(name)):
			names = append(names, strings.ToLower(name))
		case name != "":
			return nil, unknownFeature(name, known)
		}
	}
	return names, nil
}

func unknownFeature(name string, known []string) error {
	if known == nil {
		return errors.New("the language has no features to leave out")
	}
	lower := strings.ToLower(name)
	for _, other := range known {
		if len(lower) > 2 && (strings.HasPrefix(other, lower) || strings.HasPrefix(lower, other)) {
			return fmt.Errorf("unknown feature %q; did you mean %q?", name, other)
		}
	}
	return fmt.Errorf("unknown feature %q; the features are %s", name, strings.Join(known, ", "))
}
