package report

import (
	"cmp"
	"math"
	"slices"

	"pcat/testsuite/grade"
)

// A scale counts points in whole units, so that parts add up exactly.
type scale float64 // units in a point

// scaleFor returns the given scale, or a finer one if full needs that.
func scaleFor(full float64, coarsest scale) scale {
	s := coarsest
	for s < 1e9 && math.Abs(s.points(s.units(full))-full) > 1e-12 {
		s *= 10
	}
	return s
}

func (s scale) units(points float64) int64 { return int64(math.Round(points * float64(s))) }
func (s scale) points(units int64) float64 { return float64(units) / float64(s) }

// apportion splits total in proportion to the weights. What rounding down leaves goes to those that it cost most.
func apportion(total int64, weights []float64) []int64 {
	parts, losses, sum := make([]int64, len(weights)), make([]float64, len(weights)), 0.0
	var order []int
	for i, weight := range weights {
		if sum += weight; weight > 0 {
			order = append(order, i)
		}
	}
	left := total
	for _, i := range order {
		whole, fraction := math.Modf(float64(total) * weights[i] / sum)
		parts[i], losses[i] = int64(whole), fraction
		left -= parts[i]
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(losses[b], losses[a]) })
	for _, i := range order[:max(0, min(left, int64(len(order))))] {
		parts[i]++
	}
	return parts
}

// phasePoints gives what each phase has earned. They add up to [grade.Points].
func phasePoints(r *grade.Report, full float64) map[grade.Phase]float64 {
	s := scaleFor(full, 100)
	var weights []float64
	for _, phase := range r.Phases {
		weights = append(weights, phase.Weight)
	}
	most, earned := apportion(s.units(full), weights), make([]int64, len(weights))
	owed := s.units(grade.Points(r.Score, full))
	for i, phase := range r.Phases {
		earned[i] = int64(math.Round(float64(most[i]) * phase.Score / 100))
		owed -= earned[i]
	}
	// Rounding is made good in a phase that is partly right or, failing that, in one that has earned anything.
	for _, isLastResort := range []bool{false, true} {
		for i, phase := range r.Phases {
			change := max(owed, -earned[i])
			if !isLastResort {
				change = min(change, most[i]-earned[i])
			}
			if phase.Score > 0 && (phase.Score < 100 || isLastResort) {
				earned[i], owed = earned[i]+change, owed-change
			}
		}
	}
	points := map[grade.Phase]float64{}
	for i, phase := range r.Phases {
		points[phase.Phase] = s.points(earned[i])
	}
	return points
}

// caseUnits gives what each case is worth, whatever its status. They add up to full.
func caseUnits(r *grade.Report, full float64, s scale) []int64 {
	hasShares := slices.ContainsFunc(r.Cases, func(c grade.Result) bool { return c.Share > 0 })
	weights := make([]float64, len(r.Cases))
	for _, phase := range r.Phases {
		for i, c := range r.Cases {
			if !hasShares { // the report was made by hand, or by the first release
				c.Share = 100 / float64(phase.Total)
			}
			if c.Phase == phase.Phase {
				weights[i] = phase.Weight * c.Share
			}
		}
	}
	return apportion(s.units(full), weights)
}
