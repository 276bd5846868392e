package testsuite

import (
	"context"
	"slices"

	"pcat/internal/syllabus"
	"pcat/internal/text"
	"pcat/sexpr/tree"
	"pcat/testsuite/feature"
	"pcat/testsuite/internal/subject"
)

// FeatureNames lists the parts of the language that an assignment may leave out.
func (s Subject) FeatureNames() []string { return s.resolve().FeatureNames() }

// ParseFeatures reads a comma-separated list of those. Letter case and blanks around a name do not matter.
func (s Subject) ParseFeatures(list string) ([]string, error) { return s.resolve().ParseFeatures(list) }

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

// without returns the case if it uses none of the features. If it is a built-in one, and the syllabus can
// rewrite it without them, it returns that. Our own tools must then agree with the rewritten output.
func (c Case) without(features []string) (_ Case, ok bool) {
	if len(features) == 0 {
		return c, true
	}
	unwanted := func(c Case) []string {
		return slices.DeleteFunc(c.FeatureNames(), func(name string) bool { return !slices.Contains(features, name) })
	}
	used := unwanted(c)
	for _, f := range c.Subject().resolve().Features {
		switch {
		case !slices.Contains(used, f.Name):
		case f.Avoid == nil || !c.Builtin:
			return c, false
		default:
			c = c.rewritten(f.Avoid)
		}
	}
	return c, len(used) == 0 || len(unwanted(c)) == 0 && c.Verify(context.Background()) == nil
}

// rewritten returns a copy of the case, and of its twin, with a change made to each.
func (c Case) rewritten(change func(syllabus.Program) syllabus.Program) Case {
	apply := func(p Program) Program {
		changed := change(syllabus.Program{Source: string(p.Source), Input: string(p.Input), Output: string(p.Output)})
		return Program{[]byte(changed.Source), []byte(changed.Input), []byte(changed.Output)}
	}
	if c.Program = apply(c.Program); c.Fault != nil {
		c.Fault = new(*c.Fault)
		c.Fault.Twin = new(apply(*c.Fault.Twin))
	}
	return c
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
