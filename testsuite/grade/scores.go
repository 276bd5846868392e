package grade

import (
	"math"
	"slices"
)

// A Tally sums up the cases of one phase that have some kind, origin or language feature. It leaves out advice.
type Tally struct {
	Phase  Phase   `json:"phase"`
	Name   string  `json:"name"`
	Share  float64 `json:"share"` // the percentage of the phase's mark that these cases carry
	Score  float64 `json:"score"` // the percentage of that share that was earned
	Passed int     `json:"passed"`
	Total  int     `json:"total"`
}

// Points turns a score into points, of which a perfect score earns full. Any other is
// rounded to hundredths, but never up to full.
func Points(score, full float64) float64 {
	if score >= 100 {
		return full
	}
	return max(0, min(math.Round(score*full), math.Ceil(full*100-1e-6)-1)/100)
}

// addUp works out the scores, once the cases have their statuses and shares.
func (r *Report) addUp() {
	var earned, weights float64
	for _, phase := range r.Phases {
		weights += phase.Weight
	}
	for i := range r.Phases {
		phase := &r.Phases[i]
		sum := r.sum(phase.Phase, func(Result) bool { return true })
		phase.Passed, phase.Total, phase.Score = sum.passed, sum.total, percent(sum.earned/sum.worth)
		earned += phase.Weight / weights * sum.earned / sum.worth
	}
	r.Score = percent(earned)
	r.tally()
}

// tally fills in the kinds, origins and features.
func (r *Report) tally() {
	r.Kinds, r.Origins, r.Features = nil, nil, nil
	for _, phase := range r.Phases {
		for _, kind := range allKinds {
			r.Kinds = r.addTally(r.Kinds, phase.Phase, string(kind), func(c Result) bool { return c.Kind == kind })
		}
		for _, origin := range allOrigins {
			r.Origins = r.addTally(r.Origins, phase.Phase, string(origin), func(c Result) bool { return c.Origin == origin })
		}
		for _, name := range r.Subject().FeatureNames() {
			r.Features = r.addTally(r.Features, phase.Phase, name, func(c Result) bool { return slices.Contains(c.Features, name) && !c.Hidden() })
		}
	}
}

func (r *Report) addTally(list []Tally, phase Phase, name string, has func(Result) bool) []Tally {
	part, whole := r.sum(phase, has), r.sum(phase, func(Result) bool { return true })
	if part.total == 0 {
		return list
	}
	tally := Tally{Phase: phase, Name: name, Passed: part.passed, Total: part.total, Score: percent(float64(part.passed) / float64(part.total))}
	if part.worth > 0 {
		tally.Share, tally.Score = math.Round(part.worth/whole.worth*1e4)/100, percent(part.earned/part.worth)
	}
	return append(list, tally)
}

type subtotal struct {
	passed, total int
	earned, worth float64
}

func (r *Report) sum(phase Phase, has func(Result) bool) (s subtotal) {
	for _, c := range r.Cases {
		if c.Phase != phase || c.Advice || !has(c) {
			continue
		}
		s.total++
		s.worth += c.Share
		if c.Status == Pass {
			s.passed++
			s.earned += c.Share
		}
	}
	return s
}

// percent rounds down to two decimals, so that 100 means every case.
func percent(share float64) float64 {
	if share < 1-1e-12 {
		return min(99.99, math.Floor(share*1e4+1e-6)/100)
	}
	return 100
}

// WithoutHidden returns a report whose cases and tallies owe nothing to hidden cases. Its scores are still the whole grading's.
func (r *Report) WithoutHidden() *Report {
	visible := *r
	visible.Cases = slices.DeleteFunc(slices.Clone(r.Cases), Result.Hidden)
	visible.tally()
	return &visible
}
