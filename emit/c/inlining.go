package c

// gcc puts a function that is called only once into its caller, however large that grows.
// Its time for one function grows with the square of the size, so thousands of such calls would take it many minutes.

// mostInlined is how many operations a function may grow to in that way.
const mostInlined = 2000

// limitInlining keeps apart each procedure that is called once, from a caller that has no room left.
func (g *callGraph) limitInlining() {
	calls := map[*procedure]int{}
	for _, p := range g.procs {
		for _, callee := range p.callees {
			calls[callee]++
		}
	}
	sizes := map[*procedure]int{} // with the callees that may be inlined
	for _, group := range g.groups {
		for _, p := range group {
			for _, block := range p.Blocks {
				sizes[p] += len(block.Instrs)
			}
			for _, callee := range p.callees {
				if calls[callee] > 1 {
					continue
				}
				if callee.staysApart = sizes[p]+sizes[callee] > mostInlined; !callee.staysApart {
					sizes[p] += sizes[callee]
				}
			}
		}
	}
}
