package testsuite

import (
	"slices"

	"pcat/internal/text"
	"pcat/lang/syllabus"
	"pcat/sexpr/tree"
	"pcat/testsuite/feature"
	"pcat/testsuite/internal/subject"
)

// FeatureNames lists the parts of the language that an assignment may leave out.
func (s Subject) FeatureNames() (names []string) {
	for _, f := range s.resolve().Features {
		names = append(names, f.Name)
	}
	return names
}

// FeatureNames lists the features that the case, or its twin, uses, in the order of [Subject.FeatureNames].
func (c Case) FeatureNames() (names []string) {
	s, used := c.Subject().resolve(), map[string]bool{}
	c.addFeatures(s, used)
	if c.Fault != nil && c.Fault.Twin != nil {
		c.Fault.Twin.addFeatures(s, used)
	}
	for _, f := range s.Features {
		if used[f.Name] {
			names = append(names, f.Name)
		}
	}
	return names
}

// Features gives those of [Case.FeatureNames] that PCAT has.
func (c Case) Features() (set feature.Set) {
	for _, name := range c.FeatureNames() {
		if i := slices.Index(feature.All.Names(), name); i >= 0 {
			set |= 1 << i
		}
	}
	return set
}

// addFeatures goes by the tokens of a program that has no tree.
func (p Program) addFeatures(s subject.Subject, used map[string]bool) {
	program, err := s.Tree(p.Source)
	switch {
	case err == nil:
		tree.Inspect(program, func(n tree.Node) bool {
			for _, f := range s.Features {
				if f.IsUsedBy(n) {
					used[f.Name] = true
				}
			}
			return true
		})
	case s.FeatureOfWord != nil:
		for _, w := range syllabus.Words(s.Language, text.Decode(p.Source)) {
			used[s.FeatureOfWord(w)] = true
		}
	}
}
