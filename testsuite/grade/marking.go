package grade

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"pcat/testsuite"
)

// Marking says how verdicts become a phase's mark. The mark is divided among the origins of the
// cases, each origin's part among the kinds, and each kind's part equally among its cases.
// docs/grading.md gives the default shares.
type Marking struct {
	Kinds []Kind // if not empty, cases of other kinds are left out

	// These give percentages. What they leave is divided among the rest, in the default proportions.
	KindShares   map[Kind]float64
	OriginShares map[Origin]float64

	// CountRulings makes cases with [testsuite.TagRuling] count. Otherwise they are only advice.
	CountRulings bool

	// PerCase has no shares: every case of a phase is worth the same, and a sample takes
	// cases at even intervals. With CountRulings, that is how the first release marked.
	PerCase bool
}

func (m Marking) wants(kind Kind) bool { return len(m.Kinds) == 0 || slices.Contains(m.Kinds, kind) }

func (m Marking) validate() error {
	for _, kind := range m.Kinds {
		if err := kind.validate(); err != nil {
			return fmt.Errorf("--kinds: %w", err)
		}
	}
	if m.PerCase && len(m.KindShares)+len(m.OriginShares) > 0 {
		return errors.New("--marking per-case makes every case worth the same, so it cannot use --shares")
	}
	return errors.Join(validateShares(m.KindShares, allKinds), validateShares(m.OriginShares, allOrigins))
}

func validateShares[Part ~string](shares map[Part]float64, known []Part) error {
	for _, part := range slices.Sorted(maps.Keys(shares)) {
		if !slices.Contains(known, part) {
			return fmt.Errorf("--shares: %q is neither a kind (valid, lexical, syntax, type, runtime) nor an origin (builtin, suite, hidden, fuzz)", part)
		}
		if share := shares[part]; !isAmount(share) || share > 100 {
			return fmt.Errorf("--shares: a share is a percentage, so that of %s cannot be %v", part, share)
		}
	}
	return nil
}

// validateFor refuses shares that one phase cannot give.
func (m Marking) validateFor(phase Phase) error {
	const slack = 1e-9 // for sums such as 33.4 + 33.3 + 33.3
	kinds := slices.DeleteFunc(slices.Collect(maps.Keys(jobs[phase].shares)), func(k Kind) bool { return !m.wants(k) })
	if sum := sumOf(m.KindShares, kinds); sum > 100+slack {
		return fmt.Errorf("--shares: the kinds of case for --%s add up to %.4g%%", phase, sum)
	}
	if sum := sumOf(m.OriginShares, allOrigins); sum > 100+slack {
		return fmt.Errorf("--shares: the origins add up to %.4g%%", sum)
	}
	return nil
}

// markAdvice sets apart the rulings among one phase's tasks. If there is
// nothing else then they were asked for, and count; the result says whether that is so.
func (m Marking) markAdvice(tasks []*task) (onlyRulings bool) {
	if m.CountRulings {
		return false
	}
	if !slices.ContainsFunc(tasks, func(k *task) bool { return !k.HasTag(testsuite.TagRuling) }) {
		return true
	}
	for _, k := range tasks {
		k.advice = k.HasTag(testsuite.TagRuling)
	}
	return false
}

// weigh gives each of a phase's tasks its part of the phase's mark. It reports whether any is worth something.
func (m Marking) weigh(phase Phase, tasks []*task) bool {
	counted := slices.DeleteFunc(slices.Clone(tasks), func(k *task) bool { return k.advice })
	if m.PerCase {
		for _, k := range counted {
			k.worth = 1 / float64(len(counted))
		}
		return true
	}
	var origins []Origin
	byOrigin := groupBy(counted, func(k *task) Origin { return k.origin })
	for _, origin := range allOrigins {
		if m.weighKinds(phase, byOrigin[origin]) {
			origins = append(origins, origin)
		}
	}
	parts := divide(origins, m.OriginShares, originShares(unnamed(origins, m.OriginShares)))
	for _, k := range counted {
		k.worth *= parts[k.origin]
	}
	return len(parts) > 0
}

// weighKinds divides 1 among the tasks of one origin, and reports whether it could.
func (m Marking) weighKinds(phase Phase, tasks []*task) bool {
	byKind := groupBy(tasks, func(k *task) Kind { return k.kind })
	parts := m.kindParts(phase, byKind)
	for _, k := range tasks {
		k.worth = parts[k.kind] / float64(len(byKind[k.kind]))
	}
	return len(parts) > 0
}

func (m Marking) kindParts(phase Phase, byKind map[Kind][]*task) map[Kind]float64 {
	return divide(slices.Sorted(maps.Keys(byKind)), m.KindShares, jobs[phase].shares)
}

// divide splits 1 among parts. Those that are named get their percentage, and the others share the
// rest in proportion to their defaults. If there are no others, the named ones grow to fill the whole.
// The result is empty if every part gets nothing.
func divide[Part comparable](parts []Part, named, defaults map[Part]float64) map[Part]float64 {
	others := unnamed(parts, named)
	rest, shares := max(0, 100-sumOf(named, parts)), map[Part]float64{}
	for _, part := range parts {
		if shares[part] = named[part]; slices.Contains(others, part) {
			shares[part] = rest * defaults[part] / sumOf(defaults, others)
		}
	}
	whole := sumOf(shares, parts)
	if whole == 0 {
		return nil
	}
	for _, part := range parts {
		shares[part] /= whole
	}
	return shares
}

func unnamed[Part comparable](parts []Part, named map[Part]float64) []Part {
	return slices.DeleteFunc(slices.Clone(parts), func(part Part) bool {
		_, isNamed := named[part]
		return isNamed
	})
}

func sumOf[Part comparable](shares map[Part]float64, parts []Part) (sum float64) {
	for _, part := range parts {
		sum += shares[part]
	}
	return sum
}

func groupBy[Key comparable](tasks []*task, key func(*task) Key) map[Key][]*task {
	groups := map[Key][]*task{}
	for _, k := range tasks {
		groups[key(k)] = append(groups[key(k)], k)
	}
	return groups
}
