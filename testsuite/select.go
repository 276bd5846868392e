package testsuite

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"pcat/testsuite/feature"
)

// A Filter says which cases to keep. The zero Filter keeps them all.
//
// A pattern matches a name that contains it. One with *, ? or [ is instead a
// [path.Match] pattern, which must match the whole name, one of its folders,
// or its last part.
type Filter struct {
	Names     []string    // if not empty, keep only cases that match one of these patterns
	SkipNames []string    // drop cases that match one of these patterns
	Tags      []string    // if not empty, keep only cases with one of these tags
	SkipTags  []string    // drop cases with one of these tags
	Without   feature.Set // drop cases that use one of these features

	WithoutNames []string // the same for any language: see [Subject.FeatureNames]
}

// builtinTags may be skipped even if no case has them, so that the same settings serve without the built-in cases.
var builtinTags = []string{"encoding", "large", "lowering", "backend", "quirk", "operand-order"}

// Select gives the cases that the filter keeps, in their order. A pattern that
// is malformed or matches none of the cases is an error, as it is surely a slip.
// A built-in case that uses an unwanted feature only in passing may be kept, rewritten without it.
func Select(cases []Case, filter Filter) ([]Case, error) {
	for _, pattern := range slices.Concat(filter.Names, filter.SkipNames) {
		if _, err := path.Match(pattern, ""); err != nil {
			return nil, fmt.Errorf("case name pattern %q: %w", pattern, err)
		}
		if !slices.ContainsFunc(cases, func(c Case) bool { return c.matches(pattern) }) {
			return nil, fmt.Errorf("no case has a name that matches %q", pattern)
		}
	}
	for _, tag := range slices.Concat(filter.Tags, filter.SkipTags) {
		mayBeAbsent := tag == TagRuling || slices.Contains(builtinTags, tag) && !slices.Contains(filter.Tags, tag)
		if !mayBeAbsent && !slices.ContainsFunc(cases, func(c Case) bool { return c.HasTag(tag) }) {
			return nil, fmt.Errorf("no case has the tag %q", tag)
		}
	}
	kept, features := []Case{}, slices.Concat(filter.Without.Names(), filter.WithoutNames)
	for _, c := range cases {
		if !filter.keeps(c) {
			continue
		}
		if c, ok := c.without(features); ok {
			kept = append(kept, c)
		}
	}
	return kept, nil
}

func (f Filter) keeps(c Case) bool {
	return (len(f.Names) == 0 || slices.ContainsFunc(f.Names, c.matches)) &&
		(len(f.Tags) == 0 || slices.ContainsFunc(f.Tags, c.HasTag)) &&
		!slices.ContainsFunc(f.SkipNames, c.matches) &&
		!slices.ContainsFunc(f.SkipTags, c.HasTag)
}

func (c Case) matches(pattern string) bool {
	if !strings.ContainsAny(pattern, "*?[") {
		return strings.Contains(c.Name, pattern)
	}
	return slices.ContainsFunc(append(strings.Split(c.Name, "/"), c.Name), func(part string) bool {
		matched, _ := path.Match(pattern, part) // Select has checked the pattern
		return matched
	})
}
