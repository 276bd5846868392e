package gen

import "math/rand/v2"

// A random is a stream of choices. It takes only raw words from PCG, whose
// output is fixed, so a seed means the same on every platform and Go release.
type random struct{ source *rand.PCG }

func newRandom(seed, stream uint64) random {
	const golden = 0x9E3779B97F4A7C15 // spreads neighbouring seeds apart
	return random{rand.NewPCG(seed*golden+1, (stream+seed)*golden)}
}

// within returns a number from lo to hi.
func (r random) within(lo, hi int64) int64 { return lo + int64(r.source.Uint64()%uint64(hi-lo+1)) }

func (r random) between(lo, hi int) int { return int(r.within(int64(lo), int64(hi))) }

func (r random) percent(chance int) bool { return r.between(0, 99) < chance }

func (r random) oneOf(words ...string) string { return pick(r, words) }

func pick[T any](r random, list []T) T { return list[r.between(0, len(list)-1)] }

func shuffle[T any](r random, list []T) {
	for i := range list {
		j := r.between(0, i)
		list[i], list[j] = list[j], list[i]
	}
}

// An option is one way to make something. It may decline, if it does not suit the place.
type option[T any] struct {
	weight int
	try    func() (T, bool)
}

// choose draws options by weight until one does not decline. At least one must never do so.
func choose[T any](r random, options ...option[T]) T {
	total := 0
	for _, o := range options {
		total += o.weight
	}
	for {
		i, n := 0, r.between(0, total-1)
		for ; n >= options[i].weight; i++ {
			n -= options[i].weight
		}
		if result, ok := options[i].try(); ok {
			return result
		}
	}
}

// filter returns the elements that keep accepts.
func filter[T any](list []T, keep func(T) bool) []T {
	var kept []T
	for _, x := range list {
		if keep(x) {
			kept = append(kept, x)
		}
	}
	return kept
}
