package download

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pcat/testsuite/internal/archive/archivetest"
)

type files = archivetest.Files

// describe gives a line for each submission: LABEL#ID for its students, and NAME=CONTENT for its files.
func describe(t *testing.T, path string) (lines []string) {
	t.Helper()
	d, err := Open(path, "", "python3 main.py")
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	for _, s := range d.Submissions {
		var students, contents []string
		for _, student := range s.Students {
			students = append(students, student.Label+"#"+student.ID)
		}
		for _, file := range s.Work.Files {
			if !file.Type.IsDir() {
				contents = append(contents, fmt.Sprintf("%s=%s", file.Name, file.Head(20)))
			}
		}
		slices.Sort(contents)
		lines = append(lines, strings.Join(students, " + ")+": "+strings.Join(contents, " ")+s.Problem)
	}
	return lines
}

const gradescopeIndex = `---
submission_11:
  :submitters:
  - :name: Student A
    :sid: 007
    :email: a@example.edu
  - :name: !binary |-
      5a2m55SfQg==
    :sid:
  :created_at: 2026-01-02 03:04:05.678000000 Z
  :results:
    tests:
    - output: "\e[31m"
  :history:
  - :submitters:
    - :name: Student Z
submission_12:
  :submitters:
  - :name: Student A
    :sid: '8'
submission_13:
  :submitters:
  - :name: "../Student C"
`

func TestLayouts(t *testing.T) {
	for name, c := range map[string]struct {
		download files
		want     []string
	}{
		"Canvas": {files{
			"studenta_101_9001_main.py": "1", "studenta_101_9002_my_lexer.py": "2", "studenta_LATE_102_9003_2024_1_a.py": "3",
			"student_b_late_103_9004_a.py": "4", "学生_104_9005_词法.py": "5", "team_1_105_9006_a.py": "6", "late_106_9007_a.py": "7",
			"studentc_107_text.html": "", "studentd_LATE_108_link.html": "", "emailed/a.py": "8", "notes.txt": "",
		}, []string{
			"emailed#: a.py=8", "late_106#106: a.py=7", "student_b_103#103: a.py=4", "studenta_101#101: main.py=1 my_lexer.py=2",
			"studenta_102#102: 2024_1_a.py=3", "studentc_107#107: it is a text entry or a link, with no file",
			"studentd_108#108: it is a text entry or a link, with no file", "team_1_105#105: a.py=6", "学生_104#104: 词法.py=5",
		}},
		"Canvas, anonymous": {files{"anon_aB3x9_9001_a.py": "1", "LATE_anon_12345_9002_a.py": "2", "anon_Ab3X9_9003_a.py": "3"},
			[]string{"anon_12345#: a.py=2", "anon_Ab3X9#: a.py=3", "anon_aB3x9~2#: a.py=1"}},
		"Canvas, resubmitted": {files{
			"a_101_91_main-2.py": "1", "a_101_92_Makefile-1": "v-2.py", "a_101_93_v-2.py": "3", "a_101_94_t-1.in": "4", "a_101_95_t-2.in": "5",
			"b_102_99_main.py": "old", "b_102_100_main-1.py": "new", "c_103_7_hw.tar-1.gz": "1", "d_104_8_hw-1.tar.gz": "1",
		}, []string{
			"a_101#101: Makefile=v-2.py main.py=1 t-1.in=4 t-2.in=5 v-2.py=3", "b_102#102: main.py=new",
			"c_103#103: hw.tar.gz=1", "d_104#104: hw.tar.gz=1",
		}},
		"Canvas, resubmitted often": {files{
			"a_101_91_cc-3f2504e0-4f89-11d3-9a0c-0305e82c3301.py": "new", "a_101_90_cc-7.py": "old", "b_102_92_cc (1).py": "1",
			"c_103_93_cc-1-2.py": "1", "d_104_94_cc(2)-1.tab.c": "1", "e_105_95_t-1-1.in": "1", "e_105_96_t-2-1.in": "2",
			"f_106_97_v-2-1.py": "1", "f_106_98_Makefile (1)": "v-2.py",
		}, []string{
			"a_101#101: cc.py=new", "b_102#102: cc.py=1", "c_103#103: cc.py=1", "d_104#104: cc.tab.c=1",
			"e_105#105: t-1.in=1 t-2.in=2", "f_106#106: Makefile=v-2.py v-2.py=1",
		}},
		"Moodle": {files{
			"Student A_11_assignsubmission_file/src/a.py": "1", "Student A_11_assignsubmission_onlinetext/onlinetext.html": "",
			"Student A_12_assignsubmission_file_/a.py": "2", "Студент Б_13_assignsubmission_onlinetext_/onlinetext.html": "",
			"Default group_assignsubmission_file/a.py": "3", "Team 1-Student C_14_assignsubmission_file/a.py": "4",
		}, []string{
			"Default group#: a.py=3", "Student A_11#11: src/a.py=1", "Student A_12#12: a.py=2", "Team 1-Student C_14#14: a.py=4",
			"Студент Б_13#13: it is online text, with no file",
		}},
		"Moodle, flat": {files{"Student A_11_assignsubmission_file_a_1_2_b.py": "1", "Student A_11_assignsubmission_file_Makefile": "2"},
			[]string{"Student A_11#11: Makefile=2 a_1_2_b.py=1"}},
		"Moodle, alone": {files{"Student A_11_assignsubmission_file/a.py": "1"}, []string{"Student A_11#11: a.py=1"}},
		"Gradescope": {files{
			"assignment_5_export/submission_metadata.yml": gradescopeIndex, "assignment_5_export/submission_11/a.py": "1",
			"assignment_5_export/submission_12/a.py": "2", "assignment_5_export/submission_12/metadata.yml": ":submitters:",
			"assignment_5_export/submission_14/a.py": "3", "__MACOSX/._assignment_5_export": "",
		}, []string{
			"Student A_007#007 + 学生B_11#: a.py=1", "Student A_8#8: a.py=2",
			"_._Student C_13#: the download has no folder submission_13", "submission_14#: a.py=3",
		}},
		"plain": {files{"a/x": "1", "a.zip": "", "b.tar.gz": "2", "c_1_2_hw.zip": "3", "d.rar": "4", "notes.txt": "", ".git/x": ""},
			[]string{"a#: x=1", "b#: b.tar.gz=2", "c_1_2_hw#: c_1_2_hw.zip=3", "d#: d.rar=4"}},
		"plain, alone": {files{"a/hw/x": "1"}, []string{"a#: hw/x=1"}},
	} {
		t.Run(name, func(t *testing.T) {
			enclosed := files{}
			for name, content := range c.download {
				enclosed["all/"+name] = content
			}
			zips := files{"download.zip": c.download.Zip(t), "all.zip": enclosed.Zip(t)}.Folder(t)
			for _, path := range []string{c.download.Folder(t), filepath.Join(zips, "download.zip"), filepath.Join(zips, "all.zip")} {
				if got := describe(t, path); !slices.Equal(got, c.want) {
					t.Errorf("%s gave\n%s", path, strings.Join(got, "\n"))
				}
			}
		})
	}
}

func TestAPathThatLeavesIsItsOwnStudents(t *testing.T) {
	zip := files{"a/../b/x": "1", "b/x": "2", "../x": "3", "/x": "4"}.Zip(t)
	got := describe(t, filepath.Join(files{"d.zip": zip}.Folder(t), "d.zip"))
	if want := []string{"a#: ../b/x=1", "b#: x=2"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestWhatIsNotADownload(t *testing.T) {
	dir := files{"cut.zip": "PK\x03\x04", "empty/notes.txt": "", "g/submission_metadata.yml": "a: [\n"}.Folder(t)
	for name, want := range map[string]string{
		"cut.zip": "not a folder or a whole zip", "empty": "holds no submissions", "g": "submission_metadata.yml: line", "none": "cannot read",
	} {
		if _, err := Open(filepath.Join(dir, name), "", ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}
