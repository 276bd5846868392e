package download

import (
	"cmp"
	"regexp"
	"slices"

	"pcat/testsuite/internal/archive"
	"pcat/testsuite/internal/submission"
)

// Canvas calls a file NAME[_LATE]_USER_FILE_ORIGINAL, or [LATE_]anon_CODE_FILE_ORIGINAL if marking is
// anonymous. A text entry or a link has text.html or link.html after the user. NAME may be a group's.
var (
	canvasAnonymous = regexp.MustCompile(`^(?:(?i:late)_)?anon_([[:alnum:]]{5})_(?:(\d+)_(.+)|(?:text|link)\.html)$`)
	canvasNamed     = regexp.MustCompile(`^(.*?)(?:_(?i:late))?_(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$`)
	// A name may end in a number, as team_1 does. Files far outnumber users, which tells the three numbers apart.
	canvasNumbered = regexp.MustCompile(`^(.*?_\d{1,2})_(\d+)_(\d+)_(.+)$`)

	// resubmitted matches a name that the student has uploaded before, to which Canvas adds a number.
	resubmitted = regexp.MustCompile(`^(.+)-[1-9]\d?((?:\.tar)?\.[^.]+)?$`)
)

// A canvasFile is an item with its name taken apart.
type canvasFile struct {
	item
	student  Student
	number   string // empty for a text entry or a link
	original string
}

func parseCanvas(it item) (f canvasFile, ok bool) {
	if it.isFolder {
		return f, false
	}
	if m := canvasAnonymous.FindStringSubmatch(it.name); m != nil {
		return canvasFile{it, Student{Label: "anon_" + m[1], Name: "anon_" + m[1], Platform: Canvas}, m[2], m[3]}, true
	}
	m := canvasNamed.FindStringSubmatch(it.name)
	if m == nil {
		return f, false
	}
	if other := canvasNumbered.FindStringSubmatch(it.name); other != nil && other[1] == m[1]+"_"+m[2] && compareNumbers(other[2], other[3]) < 0 {
		m = other
	}
	return canvasFile{it, Student{Label: labelOf(m[1], m[2]), Name: m[1], Platform: Canvas, ID: m[2]}, m[3], m[4]}, true
}

func compareNumbers(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)) }

func fromCanvas(items []item, commands string) (submissions []Submission, rest []item) {
	uploads := map[Student][]canvasFile{}
	for _, it := range items {
		f, ok := parseCanvas(it)
		if !ok {
			rest = append(rest, it)
			continue
		}
		if uploads[f.student] == nil {
			submissions = append(submissions, Submission{Students: []Student{f.student}})
		}
		uploads[f.student] = append(uploads[f.student], f)
	}
	for i := range submissions {
		s := &submissions[i]
		files := slices.DeleteFunc(uploads[s.Students[0]], func(f canvasFile) bool { return f.number == "" })
		if s.Work.Files = restoreNames(files, commands); len(files) == 0 {
			s.Problem = "it is a text entry or a link, with no file"
		}
	}
	return submissions, rest
}

// restoreNames gives files the names that their student gave them. Of several with one name, the newest stays.
func restoreNames(uploads []canvasFile, commands string) (files []archive.File) {
	slices.SortFunc(uploads, func(a, b canvasFile) int { return compareNumbers(b.number, a.number) })
	unnumbered := func(f canvasFile) string { return resubmitted.ReplaceAllString(f.original, "$1$2") }
	namesakes, isUploaded := map[string]int{}, map[string]bool{}
	var all []archive.File
	for _, f := range uploads {
		namesakes[unnumbered(f)]++
		isUploaded[f.original] = true
		all = append(all, f.files...)
	}
	text := commands
	if slices.ContainsFunc(uploads, func(f canvasFile) bool { return unnumbered(f) != f.original }) {
		text += "\n" + archive.Text(all)
	}
	taken := map[string]bool{}
	for _, f := range uploads {
		// The number is the student's own if something refers to it, or in a series such as test-1 and test-2.
		name := unnumbered(f)
		isSeries := namesakes[name] > 1 && !isUploaded[name] && !submission.Mentions(text, name)
		if name != f.original && (isSeries || submission.Mentions(text, f.original)) {
			name = f.original
		}
		if !taken[name] {
			files = append(files, f.as(name))
		}
		taken[name] = true
	}
	return files
}
