package download

import "regexp"

// Moodle calls a folder NAME_NUMBER_assignsubmission_KIND, with a last _ in some releases. Without
// folders, the file's own name follows. NAME may be a group's, and the default group has no number.
var moodleName = regexp.MustCompile(`^(.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+)(?:_(.*))?$`)

func fromMoodle(items []item) (submissions []Submission, rest []item) {
	index := map[Student]int{}
	for _, it := range items {
		m := moodleName.FindStringSubmatch(it.name)
		if m == nil {
			rest = append(rest, it)
			continue
		}
		student, kind, original := Student{Label: labelOf(m[1], m[2]), Name: m[1], Platform: Moodle, ID: m[2]}, m[3], m[4]
		if _, isKnown := index[student]; !isKnown {
			index[student] = len(submissions)
			submissions = append(submissions, Submission{Students: []Student{student}, Problem: "it is online text, with no file"})
		}
		if kind != "file" {
			continue
		}
		files := it.files
		if !it.isFolder && original != "" {
			files[0] = it.as(original)
		}
		s := &submissions[index[student]]
		s.Work.Files, s.Problem = append(s.Work.Files, files...), ""
	}
	return submissions, rest
}
