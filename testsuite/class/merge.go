package class

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// Merge joins the folders of results that a class's shards have written into the folder results,
// which may be one of them. The outcome is that of one run. Shards with other settings or
// submissions are an error. What no shard has graded is left without a grade, and log is told why.
func Merge(shards []string, results string, roster Roster, log io.Writer) (*Gradebook, error) {
	if len(shards) == 0 {
		return nil, errors.New("there is nothing to merge")
	}
	book := &Gradebook{}
	var sources []*store
	for _, dir := range shards {
		source, err := openStore(dir)
		if err != nil {
			return nil, err
		}
		defer source.close()
		if sources = append(sources, source); len(sources) == 1 {
			book.plan, err = source.loadPlan()
		} else {
			err = book.plan.join(source, shards[0])
		}
		if err != nil {
			return nil, err
		}
	}
	dropped := book.plan.droppedBy(roster)
	if err := book.readRoster(roster, results, log); err != nil {
		return nil, err
	}
	target, err := createStore(results, false)
	if err != nil {
		return nil, err
	}
	defer target.close()
	gaps, err := book.gather(sources, target)
	if err != nil {
		return nil, err
	}
	remarks, err := book.save(target)
	tell(log, slices.Concat(dropped, remarks, gaps))
	return book, err
}

// join checks that another shard is of the same class as the first.
func (p *plan) join(other *store, first string) error {
	theirs, err := other.loadPlan()
	switch {
	case err != nil:
		return err
	case !reflect.DeepEqual(theirs.Seed, p.Seed):
		return fmt.Errorf("%s and %s have different generated cases; give every shard the same download, --fuzz and --seed", first, other.dir)
	case theirs.Settings != p.Settings:
		return fmt.Errorf("%s and %s were graded with different settings, cases or versions of pcat-grade", first, other.dir)
	case !reflect.DeepEqual(theirs.Members, p.Members):
		return fmt.Errorf("%s and %s were given different submissions", first, other.dir)
	}
	p.Shards = max(p.Shards, theirs.Shards)
	p.HasRoster, p.Column = p.HasRoster || theirs.HasRoster, cmp.Or(p.Column, theirs.Column)
	return nil
}

// droppedBy warns of what the shards were told of a roster, and their merging is not.
func (p *plan) droppedBy(roster Roster) (warnings []string) {
	if p.HasRoster && roster.File == "" {
		warnings = append(warnings, "Warning: the shards had --roster, but no roster is filled in now. Give --roster to merge as well.")
	}
	if p.Column != "" && roster == (Roster{}) {
		warnings = append(warnings, fmt.Sprintf("Warning: the shards had --column %q, which is not used now. Give it to merge as well.", p.Column))
	}
	return warnings
}

// gather copies each submission's best result to target, and says whose are lacking.
func (g *Gradebook) gather(sources []*store, target *store) (gaps []string, err error) {
	lacking := map[string][]string{}
	for i, m := range g.plan.Members {
		best, bestState, from := waiting(m), absent, sources[0]
		for _, source := range sources {
			e, state := source.load(g.plan, m)
			if state > bestState || state == current && e.progress() > best.progress() {
				best, bestState, from = e, state, source
			}
		}
		g.entries = append(g.entries, best)
		if bestState == current {
			if err := target.copy(from, g.plan, m, best); err != nil {
				return nil, err
			}
			continue
		}
		target.setAside(m)
		gap := "No result was found"
		if bestState == stale {
			gap = "The result came from other settings or files"
		}
		if g.plan.Shards > 1 {
			gap += fmt.Sprintf(" in shard %d/%d", i%g.plan.Shards+1, g.plan.Shards)
		}
		lacking[gap] = append(lacking[gap], m.name())
	}
	for _, gap := range slices.Sorted(maps.Keys(lacking)) {
		gaps = append(gaps, gap+" for "+strings.Join(lacking[gap], ", "))
	}
	return gaps, nil
}

// progress tells how far grading got, since a second try may have had a better machine.
func (e entry) progress() int {
	switch {
	case !e.Graded:
		return 0
	case e.Unbuilt || e.lacksProgram():
		return 1
	}
	return 2
}

// copy takes a submission's reports and then its record from another store, or from itself.
func (s *store) copy(from *store, p plan, m member, e entry) error {
	for _, name := range append(m.reportFiles(p.Format), m.recordFile()) {
		var content []byte
		var err error
		if !e.Graded && name != m.recordFile() {
			err = s.remove(name)
		} else if content, err = from.read(name); err == nil {
			err = s.write(name, content)
		}
		if err != nil {
			return err
		}
	}
	return s.clearAside(m)
}
