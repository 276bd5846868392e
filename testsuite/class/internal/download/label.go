package download

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"pcat/internal/printable"
)

// unfit matches what some system does not allow in a file's name.
var unfit = regexp.MustCompile(`^[.\s]|[/\\:*?"<>|[:cntrl:]]`)

// labelOf joins a name and a number, short enough to take an ending.
func labelOf(name, id string) string {
	const maxName, maxID = 160, 60
	name = strings.ToValidUTF8(name[:min(len(name), maxName)], "")
	id = strings.ToValidUTF8(id[:min(len(id), maxID)], "")
	return unfit.ReplaceAllString(norm.NFC.String(strings.Trim(name+"_"+id, "_")), "_")
}

// label makes the students' labels differ in more than case, which some disks ignore, and sorts by them.
func (d *Download) label() {
	for _, s := range d.Submissions {
		for i, student := range s.Students {
			if student.Platform == "" && d.zip != nil {
				s.Students[i].Label = labelOf(student.Label, "")
			}
			// Saved results are JSON, which cannot hold every file name.
			s.Students[i].Label = cmp.Or(printable.Line(s.Students[i].Label), "_")
			s.Students[i].Name = printable.Line(student.Name)
		}
	}
	byLabel := func(a, b Submission) int { return strings.Compare(a.Students[0].Label, b.Students[0].Label) }
	slices.SortStableFunc(d.Submissions, byLabel)
	taken := map[string]bool{}
	for _, s := range d.Submissions {
		for i, student := range s.Students {
			label, key := student.Label, strings.ToLower
			if student.Platform == "" && d.zip == nil { // this disk tells them apart
				key = strings.Clone
			}
			for n := 2; taken[key(label)]; n++ {
				label = fmt.Sprintf("%s~%d", student.Label, n)
			}
			s.Students[i].Label, taken[key(label)] = label, true
		}
	}
	slices.SortStableFunc(d.Submissions, byLabel)
}
