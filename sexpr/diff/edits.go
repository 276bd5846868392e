package diff

// This file finds a cheapest edit script, by the wavefront form of Myers's algorithm.

const (
	maxCost     = 1024 // of a script worth finding; the search keeps about maxCost²/2 numbers
	workPerItem = 64   // what any search may spend for each item of its lists
)

// An edit passes over di items of the first sequence and dj of the second.
type edit struct{ di, dj, cost int }

// A replacement costs less than a deletion and an insertion, so a changed item among identical
// ones stays in its place. Two cost more, so two items that are swapped are seen as one move.
var edits = [...]edit{{1, 0, 2}, {0, 1, 2}, {1, 1, 3}}

// waves[cost] holds, for each diagonal j-i from -cost/2 to cost/2, the furthest i that edits of that cost reach.
type waves [][]int32

func (w waves) at(cost, diagonal int) int {
	if cost < 0 || diagonal < -cost/2 || diagonal > cost/2 {
		return none
	}
	return int(w[cost][diagonal+cost/2])
}

// best returns the edit that lands furthest along the diagonal at a total cost, and the i where it lands.
func (w waves) best(cost, diagonal, n, m int) (best edit, furthest int) {
	if cost == 0 {
		return edit{}, 0
	}
	furthest = none
	for _, e := range edits {
		from := w.at(cost-e.cost, diagonal+e.di-e.dj)
		if i := from + e.di; from != none && i > furthest && i <= n && i+diagonal <= m {
			best, furthest = e, i
		}
	}
	return best, furthest
}

// editScript matches the items that a cheapest script leaves alone. If finding
// one would take more than linear time, it matches nothing and returns false.
func (m *matcher) editScript(s stretch) bool {
	a, b := m.a[s.i:s.iEnd], m.b[s.j:s.jEnd]
	if len(a) == 0 || len(b) == 0 {
		return true
	}
	var w waves
	work := workPerItem * (len(a) + len(b))
	for cost := 0; cost <= maxCost && work > 0; cost++ {
		wave := make([]int32, cost/2*2+1)
		for k := range wave {
			diagonal := k - cost/2
			_, i := w.best(cost, diagonal, len(a), len(b))
			for work--; i != none && i < len(a) && i+diagonal < len(b) && a[i] == b[i+diagonal]; work-- {
				i++
			}
			wave[k] = int32(i)
		}
		if w = append(w, wave); w.at(cost, len(b)-len(a)) == len(a) {
			m.retrace(w, s)
			return true
		}
	}
	return false
}

// retrace follows a finished search back, matching the runs between its edits.
func (m *matcher) retrace(w waves, s stretch) {
	lengthA, lengthB := s.lengths()
	for cost, diagonal := len(w)-1, lengthB-lengthA; ; {
		e, landing := w.best(cost, diagonal, lengthA, lengthB)
		for i := landing; i < w.at(cost, diagonal); i++ {
			m.partner[s.i+i] = s.j + i + diagonal
		}
		if cost == 0 {
			return
		}
		cost, diagonal = cost-e.cost, diagonal+e.di-e.dj
	}
}
