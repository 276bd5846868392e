package class

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"pcat/testsuite/class/internal/download"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
	"pcat/testsuite/internal/archive"
)

// A plan is all that gradebooks need besides the results. Every shard of a class arrives at
// the same one, as nothing in it depends on a path, a file's time or the machine.
type plan struct {
	Settings string  // a hash of them, of the cases and of the seed
	Seed     *uint64 `json:",omitempty"`
	Shards   int     `json:",omitempty"` // how many, while some are unfinished
	Phases   []grade.Phase
	Points   float64
	Format   report.Format
	Members  []member

	// Shards may differ in these, which serve to remind whoever merges them.
	HasRoster bool   `json:",omitempty"`
	Column    string `json:",omitempty"`
}

// A member is one submission's place in a plan.
type member struct {
	Students []download.Student
	Stamp    string // changes whenever the settings or the submission's files do
}

func (m member) name() string { return m.Students[0].Label }

func (c Class) plan(submissions []download.Submission) (plan, error) {
	p := plan{Shards: c.Shard.Count, Points: cmp.Or(c.Report.Points, 100), Format: c.Report.Format}
	for _, phase := range grade.Phases() {
		if c.Config.Commands[phase] != "" {
			p.Phases = append(p.Phases, phase)
		}
	}
	cases, err := json.Marshal(c.Cases)
	if err != nil {
		return p, err
	}
	var digests []string
	for _, s := range submissions {
		digests = append(digests, digest(s))
	}
	p.Settings = hash(c.Description, string(cases))
	if c.Config.Fuzz.Cases > 0 {
		p.Seed = new(c.seed(digests))
		p.Settings = hash(p.Settings, fmt.Sprint(*p.Seed))
	}
	for i, s := range submissions {
		p.Members = append(p.Members, member{s.Students, hash(p.Settings, digests[i])})
	}
	return p, nil
}

// seed gives the whole class the same generated cases, however many runs it takes. A new one comes
// from everyone's work: no student can foresee it, and shards on separate machines agree on it.
func (c Class) seed(digests []string) uint64 {
	if !c.KeepSeed {
		return c.Config.Fuzz.Seed
	}
	if seed, isKept := keptSeed(c.Results); isKept {
		return seed
	}
	sum := sha256.Sum256([]byte(strings.Join(digests, "")))
	return binary.BigEndian.Uint64(sum[:]) % 1e9
}

func hash(parts ...string) string {
	sum := sha256.New()
	for _, part := range parts {
		fmt.Fprintln(sum, len(part))
		_, _ = io.WriteString(sum, part) // a hash takes anything
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}

// digest is the same for a zip, for the folder that it unpacks to, and for each clone of a repository.
func digest(s download.Submission) string {
	sum := sha256.New()
	fmt.Fprintln(sum, s.Problem)
	allowed := int64(archive.MaxBytes) // more than that is refused anyway
	for _, file := range slices.SortedStableFunc(slices.Values(s.Work.Files), func(a, b archive.File) int { return cmp.Compare(a.Name, b.Name) }) {
		if file.Type.IsDir() || archive.IsLitter(file.Name) || strings.Contains("/"+file.Name, "/.git/") {
			continue
		}
		fmt.Fprintf(sum, "%q %v %q\n", file.Name, file.Type, file.Link)
		if !file.Type.IsRegular() {
			continue
		}
		content, err := file.Open()
		if err != nil {
			continue // what cannot be read will not be graded
		}
		var n int64
		if file.Packed {
			n, _ = io.CopyN(sum, content, allowed)
			allowed -= n
		} else {
			n, _ = io.Copy(sum, content)
		}
		fmt.Fprintln(sum, n, content.Close() == nil)
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}
