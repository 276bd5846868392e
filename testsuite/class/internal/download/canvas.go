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
	var all []archive.File
	isUploaded, series := map[string]bool{}, map[string][]string{} // by the name without a number
	text, isNumbered := commands, false
	for _, f := range uploads {
		all, isUploaded[f.original] = append(all, f.files...), true
		for name := f.original; unnumbered(name) != name; name = unnumbered(name) {
			isNumbered = true
			if bare := unnumbered(name); mayBeInSeries(name) && !slices.Contains(series[bare], name) {
				series[bare] = append(series[bare], name)
			}
		}
	}
	if isNumbered {
		text += "\n" + archive.Text(all)
	}
	// The number is the student's own if something refers to it, or in a series such as test-1 and test-2.
	isOwn := func(name string) bool {
		bare := unnumbered(name)
		isSeries := mayBeInSeries(name) && len(series[bare]) > 1 && !isUploaded[bare] && !submission.Mentions(text, bare)
		return bare == name || isSeries || submission.Mentions(text, name)
	}
	taken := map[string]bool{}
	for _, f := range uploads {
		name := f.original
		for !isOwn(name) {
			name = unnumbered(name)
		}
		if !taken[name] {
			files = append(files, f.as(name))
		}
		taken[name] = true
	}
	return files
}

// resubmitted matches a name with a mark before its endings. Canvas adds a number to a name that the student
// has uploaded before, and a UUID from the eighth time on. A browser adds a number in brackets.
var resubmitted = regexp.MustCompile(`^(.*?\S)(?:-([1-9]\d?)|-[[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}| ?\(\d+\))((?:\.[A-Za-z]\w*)*\.\w[\w+]*)?$`)

// unnumbered takes the last such mark off a name.
func unnumbered(name string) string { return resubmitted.ReplaceAllString(name, "$1$3") }

func mayBeInSeries(name string) bool {
	match := resubmitted.FindStringSubmatch(name)
	return match != nil && match[2] != ""
}
