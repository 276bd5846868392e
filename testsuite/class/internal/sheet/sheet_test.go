package sheet

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"pcat/testsuite/class/internal/download"
)

const ungraded = -1

func mark(platform download.Platform, name, id string, score float64) Mark {
	return Mark{download.Student{Label: name + "_" + id, Name: name, Platform: platform, ID: id}, score != ungraded, score}
}

func fill(t *testing.T, saved, column string, marks ...Mark) (filled string, remarks []string) {
	t.Helper()
	var students []download.Student
	for _, m := range marks {
		students = append(students, m.Student)
	}
	r, err := Read([]byte(saved), column, students)
	if err != nil {
		t.Fatal(err)
	}
	filled, remarks = r.Fill(marks, 100)
	return strings.TrimPrefix(filled, "\uFEFF"), remarks
}

// blanked and filled give a sheet before and after, where [x] is a cell that is to get x.
func blanked(sheet string) string { return marked.ReplaceAllString(sheet, "") }
func filled(sheet string) string  { return marked.ReplaceAllString(sheet, "$1") }

var marked = regexp.MustCompile(`\[(.*?)\]`)

const canvasExport = `Student,ID,SIS User ID,SIS Login ID,Section,Notes,Lexer (7),Parser (8),Assignments Current Score
,,,,,,,Manual Posting,
"    Points Possible",,,,,,10.00,40.00,(read only)
"A, Student",101,007,sa,S1,=note,9.00,[30],90.00
"A, Student",102,008,sa2,S1,,,[0],
"B, Student",103,009,sb,S1,,,,
"C, Student",104,010,sc,S1,,,12.00,
"D, Student",105,011,sd,S1,,,EX,
"E, Student",106,012,se,S1,,,,
`

func TestCanvasRoster(t *testing.T) {
	for _, column := range []string{"parser", "8", "Parser (8)"} {
		got, remarks := fill(t, blanked(canvasExport), column,
			mark(download.Canvas, "astudent", "101", 75), mark(download.Canvas, "astudent", "102", 0),
			mark(download.Canvas, "bstudent", "103", ungraded), mark(download.Canvas, "cstudent", "104", ungraded),
			mark(download.Canvas, "dstudent", "105", 50), mark(download.Canvas, "estudent", "999", 50))
		if got != filled(canvasExport) {
			t.Errorf("got\n%s", got)
		}
		if want := []string{
			`The roster's column "Parser (8)" is filled in, out of 40.`, "Not found in the roster: estudent_999",
			"In the roster, with no submission: E, Student (106)", "Left excused: D, Student (105)",
			"Not graded, so the roster's old mark stays: C, Student (104)",
		}; !slices.Equal(remarks, want) {
			t.Errorf("got %q", remarks)
		}
	}
}

func TestStudentsFromElsewhere(t *testing.T) {
	const sheet = "Student,ID,SIS User ID,SIS Login ID,Section,HW (8)\n" +
		"\"A, Student\",1,7,sa,S,[10]\n\"A, Student\",2,8,sa2,S,[20]\n\"B, Student\",3,9,sb,S,[30]\n\"C, Student\",4,1,sc,S,[40]\n\"D, Student\",5,2,sd,S,\n"
	byMail := mark(download.Gradescope, "Student A", "", 20)
	byMail.Email = "SA2@example.edu"
	got, remarks := fill(t, blanked(sheet), "", mark(download.Gradescope, "Student A", "007", 10), byMail,
		mark("", "sb", "", 30), mark("", "Student C", "", 40), mark("", "Student A", "", 99), mark("", "sd", "", 1), mark("", "Student D", "", 2))
	if got != filled(sheet) || !slices.Contains(remarks, "Not found in the roster: Student A_") ||
		!slices.Contains(remarks, "Left alone, as several submissions fit: D, Student (5)") {
		t.Errorf("got\n%s%q", got, remarks)
	}
}

func TestMoodleWorksheets(t *testing.T) {
	for name, c := range map[string]struct {
		sheet string
		marks []Mark
	}{
		"English": {`Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments
Participant 11,Student A,a@example.edu,Submitted,[15],20.00,Yes,"Monday, 2 March 2026, 9:00 AM","Tuesday, 3 March 2026, 9:00 AM","Good,
so far"
Participant 111,Student A,b@example.edu,Submitted,,20.00,Yes,-,-,
`, []Mark{mark(download.Moodle, "Student A", "11", 75), mark(download.Moodle, "Student A", "111", ungraded)}},
		"German": {`ID,Vollständiger Name,Matrikelnummer,Status,Bewertung,Bestwertung,Bewertung kann geändert werden,Zuletzt geändert (Bewertung)
Teilnehmer/in11,Student A,5,Abgegeben,[15],"20,00",Ja,-
`, []Mark{mark(download.Moodle, "Student A", "11", 75)}},
		"blind": {"Identifier,Status,Grade,Maximum Grade,Last modified (grade)\nParticipant 11,Submitted,[20],20,-\n",
			[]Mark{mark(download.Moodle, "Participant", "11", 100)}},
		"groups": {`Identifier,Full name,Status,Group,Grade,Maximum Grade,Last modified (grade)
Participant 1,Student A,Submitted,Team_X,[5],10,-
Participant 2,Student B,Submitted,Team_X,[5],10,-
Participant 3,Student C,No submission,Team Y,,10,-
Participant 4,Student D,Submitted,Team Z,[10],10,-
Participant 5,Student E,No submission,Team V,,10,-
`, []Mark{mark(download.Moodle, "Team X", "3", 50), mark(download.Moodle, "Team Z-Student D", "4", 100), mark(download.Moodle, "Team W", "5", 9)}},
	} {
		if got, _ := fill(t, blanked(c.sheet), "", c.marks...); got != filled(c.sheet) {
			t.Errorf("%s: got\n%s", name, got)
		}
	}
}

func TestAsSpreadsheetsSave(t *testing.T) {
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	for _, c := range []struct {
		name, before, separator, lineEnd string
		encoding                         encoding.Encoding
	}{
		{"Étudiant Ä", "", ",", "\r\n", unicode.UTF8BOM},
		{"Étudiant Ä", "sep=;\n", ";", "\r\n", charmap.Windows1252},
		{"Étudiant Ä", "", ",", "\r", charmap.Macintosh},
		{"Uczeń Ł", "Grades;;\n;;\n", ";", "\n", charmap.Windows1250},
		{"Студент Б", "", ";", "\r\n", charmap.Windows1251},
		{"学生甲", "", ",", "\r\n", simplifiedchinese.GBK},
		{"学生ア", "", ",", "\r\n", japanese.ShiftJIS},
		{"学生甲", "", "\t", "\r\n", utf16},
	} {
		sheet := "Student,ID,Section,HW (8)\nPoints Possible,,,10\n" + c.name + ",1,S,[5]\nStudent B,2,,\n"
		ragged := strings.Replace(blanked(sheet), "2,,\n", "2\n,,,\n\n", 1)
		saved, err := c.encoding.NewEncoder().String(c.before + strings.NewReplacer(",", c.separator, "\n", c.lineEnd).Replace(ragged))
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := fill(t, saved, "", mark(download.Canvas, fold(c.name), "1", 50)); got != filled(sheet) {
			t.Errorf("%v: got\n%s", c.encoding, got)
		}
	}
}

func TestACourseWithNoAssignmentGetsOne(t *testing.T) {
	got, _ := fill(t, "LastName,FirstName,ID,Section\nA,Student,1,S\n", "", mark(download.Canvas, "astudent", "1", 50))
	if got != "LastName,FirstName,ID,Section,PCAT\nA,Student,1,S,50\n" {
		t.Errorf("got\n%s", got)
	}
}

func TestRostersThatWillNotDo(t *testing.T) {
	for saved, want := range map[string]string{
		"":                         "it is not Canvas's gradebook",
		"name,mark\nStudent A,1\n": "it is not Canvas's gradebook",
		"Student,ID,Section,HW (1)\nPoints Possible,,,ten\n": `"ten", is not a number`,
		"Identifier,Grade,Maximum Grade\nParticipant 1,,x\n": "must have the same number",
		"PK\x03\x04":                                      "save it as CSV",
		blanked(canvasExport):                             `which assignment to fill in: "Lexer (7)", "Parser (8)"`,
		"Student,ID,Section\n\"A,1,S\n":                   "line 2",
		"Student,ID,Section\nA,B,1,S\n":                   "the row for A has more cells",
		"Identifier,Grade,Scale\n":                        "on a scale",
		"Identifier,Grade,Maximum Grade\n":                "Last modified (grade)",
		"Identifier,Grade,Last modified (grade)\n12,,-\n": `"12" is not an identifier`,
	} {
		if _, err := Read([]byte(saved), "", nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", saved, err, want)
		}
	}
}
