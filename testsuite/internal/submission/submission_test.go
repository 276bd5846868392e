//go:build unix

package submission

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pcat/testsuite/grade"
	"pcat/testsuite/internal/archive"
	"pcat/testsuite/internal/archive/archivetest"
)

type files = archivetest.Files

// inspect opens the folder as a submission, calls look where it would be graded, and gives that the score.
func inspect(t *testing.T, folder, build, command string, score float64, look func(dir string)) (remark string, err error) {
	t.Helper()
	config := grade.Config{Build: build, Commands: map[grade.Phase]string{grade.Parse: command}}
	work := Work{Name: "Student A", Files: archive.ListFolder(folder, "."), Home: folder}
	_, remark, err = work.Grade(t.Context(), config, nil, func(_ context.Context, config grade.Config) (*grade.Report, error) {
		look(config.Dir)
		return &grade.Report{Score: score}, nil
	})
	return remark, err
}

func TestWhichFolderIsGraded(t *testing.T) {
	made := files{"Makefile": "", "a.c": ""}
	script := filepath.Join(files{"build.sh": "cp code/parser .\n"}.Folder(t), "build.sh")
	for name, c := range map[string]struct {
		handedIn       files
		build, command string
		want           string // a path from the folder that is graded
	}{
		"as it is":                {files{"parser": "", "old/parser": "", "x": ""}, "", "./parser", "x"},
		"enclosed":                {files{"hw/parser": "", "__MACOSX/hw/._parser": "", ".DS_Store": ""}, "", "./parser", "parser"},
		"enclosed twice":          {files{"hw/hw/Makefile": ""}, "make", "./parser", "Makefile"},
		"beside a report":         {files{"hw/Makefile": "", "report.pdf": ""}, "make", "bin/parser", "Makefile"},
		"beside other folders":    {files{"code/Makefile": "", "docs/a.md": ""}, "make", "./parser", "Makefile"},
		"named as the program":    {files{"parser/parser": ""}, "", "./parser", "parser"},
		"named as the output":     {files{"parser/a.c": ""}, "cc -o parser *.c", "./parser", "a.c"},
		"named as the class":      {files{"Parser/Parser.java": ""}, "javac *.java", "java Parser", "Parser.java"},
		"src as a wrapping":       {files{"src/run.sh": ""}, "", "sh run.sh", "run.sh"},
		"beside a stray file":     {files{"hw/Makefile": "", "report.tex": ""}, "make", "./parser", "Makefile"},
		"an unknown build":        {files{"old/parser": "", "a.c": ""}, "compile-all", "./parser", "a.c"},
		"source of the program":   {files{"src/parser.c": ""}, "compile-all", "./parser", "src/parser.c"},
		"the instructor's script": {files{"code/parser": ""}, "sh " + script, "./parser", "code/parser"},
		"no clue":                 {files{"hw/a.c": ""}, "compile-all", "run-it", "a.c"},
		"no clue but src":         {files{"src/a.c": ""}, "compile-all", "run-it", "src/a.c"},
		"bin is needed":           {files{"bin/parser": ""}, "", "bin/parser", "bin/parser"},
		"bin in a wrapping":       {files{"hw/bin/parser": ""}, "", "./bin/parser", "bin/parser"},
		"make -C":                 {files{"code/Makefile": ""}, "make -C code", "code/parser", "code/Makefile"},
		"cd":                      {files{"code/Makefile": "", "code/parser": ""}, "cd code && make", "cd code && ./parser", "code/parser"},
		"quoted cd":               {files{"code/parser": ""}, "", "sh -c 'cd code; ./parser'", "code/parser"},
		"class path":              {files{"cls/Main.class": ""}, "", "java -cp lib:cls Main", "cls/Main.class"},
		"Java package":            {files{"pcat/Main.class": ""}, "", "java pcat.Main", "pcat/Main.class"},
		"Python package":          {files{"pcat/__main__.py": "", "pcat/pcat.py": ""}, "", "python3 -m pcat", "pcat/pcat.py"},
		"glob":                    {files{"code/a.c": ""}, "cc code/*.c", "./a.out", "code/a.c"},
		"blank in a name":         {files{"my code/p": ""}, "", "'my code/p'", "my code/p"},
		"zip":                     {files{"hw.zip": made.Zip(t), "notes.txt": ""}, "make", "./parser", "a.c"},
		"tar in a zip":            {files{"hw.zip": files{"hw/hw.tgz": archivetest.Gzip(t, made.Tar(t))}.Zip(t)}, "make", "./parser", "a.c"},
		"zip in its namesake":     {files{"hw.zip": files{"hw.zip": made.Zip(t)}.Zip(t)}, "make", "./parser", "a.c"},
		"zip without an ending":   {files{"hw": files{"hw/parser": ""}.Zip(t)}, "", "./parser", "parser"},
		"Makefile and a zip":      {files{"Makefile": "pack:\n\tzip hw.zip *.c\n", "hw.zip": files{"a.c": ""}.Zip(t)}, "make", "./parser", "a.c"},
		"Makefile twice":          {files{"Makefile": "", "hw.zip": made.Zip(t)}, "make", "./parser", "a.c"},
		"two parts":               {files{"a.zip": made.Zip(t), "b.zip": files{"b.c": ""}.Zip(t)}, "make", "./parser", "b.c"},
	} {
		t.Run(name, func(t *testing.T) {
			folder := c.handedIn.Folder(t)
			remark, err := inspect(t, folder, c.build, c.command, 0, func(dir string) {
				if got := archivetest.Read(t, dir); !has(got, c.want) {
					t.Errorf("no %s among %q", c.want, got)
				}
			})
			if err != nil || remark != "" {
				t.Errorf("got %q, %v", remark, err)
			}
			if !maps.Equal(archivetest.Read(t, folder), c.handedIn) {
				t.Error("the submission has changed")
			}
		})
	}
}

func has(f files, name string) bool { _, found := f[name]; return found }

func TestArchivesThatStayPacked(t *testing.T) {
	inner := files{"inner": ""}.Zip(t)
	for name, c := range map[string]struct {
		handedIn       files
		build, command string
	}{
		"jar":                {files{"p.jar": inner}, "", "./run"},
		"named":              {files{"p.zip": inner}, "", "python3 p.zip"},
		"the build's to do":  {files{"p.zip": inner}, "unzip *.zip", "./parser"},
		"a Makefile's to do": {files{"p.zip": inner, "Makefile": "all:\n\tunzip p.zip\n"}, "make", "./parser"},
		"data":               {files{"data/p.zip": inner, "parser": ""}, "", "./parser"},
	} {
		_, err := inspect(t, c.handedIn.Folder(t), c.build, c.command, 0, func(dir string) {
			if got := archivetest.Read(t, dir); !maps.Equal(got, c.handedIn) {
				t.Errorf("%s: got %q", name, got)
			}
		})
		if err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatCannotBeOpenedIsNeverZero(t *testing.T) {
	const rar = "Rar!\x1A\x07\x00"
	old, newer := files{"parser": "1"}.Zip(t), files{"parser": "2"}.Zip(t)
	nested := old
	for range maxNesting {
		nested = files{"hw.zip": nested}.Zip(t)
	}
	for name, c := range map[string]struct {
		handedIn files
		score    float64
		refused  bool
		want     string
	}{
		"rar":                  {files{"hw.rar": rar, "README": ""}, 100, true, "cannot unpack hw.rar: it is a rar"},
		"rar in a folder":      {files{"hw/hw.rar": rar}, 100, true, "cannot unpack hw/hw.rar"},
		"rar that was needed":  {files{"src.rar": rar, "parser": ""}, 0, true, "src.rar"},
		"rar that was not":     {files{"tests.rar": rar, "parser": ""}, 80, false, "tests.rar"},
		"spare copy":           {files{"old.zip": old, "parser": "2"}, 80, false, "another version of parser"},
		"two archives":         {files{"a.zip": old, "b.zip": newer}, 100, true, "another version of parser"},
		"two folders":          {files{"a/parser": "", "b/parser": ""}, 100, true, "both a and b"},
		"archives without end": {files{"hw.zip": nested}, 100, true, "more than 3 deep"},
		"link":                 {files{"parser": "-> /etc/passwd"}, 100, true, "parser is a link"},
		"link through /usr":    {files{"parser": "-> /usr/../etc/passwd"}, 100, true, "parser is a link"},
		"link to a folder":     {files{"parser": "-> /usr/bin"}, 100, true, "parser is a link"},
		"link in a zip":        {files{"hw.zip": files{"parser": "-> /bin/sh"}.Zip(t)}, 100, true, "parser is a link"},
		"venv":                 {files{"parser": "", "v/python": "-> /bin/sh", "v/python3": "-> python", "v/old": "-> /usr/bin/python0.1"}, 100, false, ""},
		"empty zip":            {files{"hw.zip": files{}.Zip(t)}, 0, true, "hw.zip: it holds no files"},
		"zip of litter":        {files{"hw.zip": files{"__MACOSX/._a": ""}.Zip(t), "report.pdf": ""}, 0, true, "hw.zip: it holds no files"},
		"folder of litter":     {files{"__MACOSX/._a": ""}, 0, true, "it holds no files"},
	} {
		said, err := inspect(t, c.handedIn.Folder(t), "", "./parser", c.score, func(string) {})
		refusal, refused := errors.AsType[archive.Refusal](err)
		if refused != c.refused || !strings.Contains(said+string(refusal), c.want) {
			t.Errorf("%s: got %q, %v", name, said, err)
		}
	}
}

func TestOnlyScriptsAreMended(t *testing.T) {
	kept := files{"packed": "#!/bin/sh\r\nexit\r\n\x00\x01\r\n", "data.txt": "a\r\n", "a.c": "int x;\r\n", "input": "1\r\n"}
	handedIn := files{"parser": "a\r\nb\r\n", "tool": "\uFEFF#!/bin/sh\r\n", "src/Makefile": "a:\r\n", "b.sh": "a\nb\r\n"}
	want := files{"parser": "a\nb\n", "tool": "#!/bin/sh\n", "src/Makefile": "a:\n", "b.sh": "a\nb\n"}
	maps.Copy(handedIn, kept)
	maps.Copy(want, kept)
	_, err := inspect(t, handedIn.Folder(t), "", "./parser data.txt", 0, func(dir string) {
		if got := archivetest.Read(t, dir); !maps.Equal(got, want) {
			t.Errorf("got %q", got)
		}
		if info, err := os.Stat(filepath.Join(dir, "packed")); err != nil || info.Mode()&0o100 == 0 {
			t.Errorf("a program cannot be run: %v", err)
		}
	})
	if err != nil {
		t.Error(err)
	}
}

func TestScriptsAreFollowed(t *testing.T) {
	const windows, unix = "a\r\nb\r\n", "a\nb\n"
	for script, names := range map[string][]string{
		". ./a.conf; source b":                         {"a.conf", "b"},
		"if true; then /bin/sh -e scripts/go data; fi": {"scripts/go"},
		`. "$(dirname "$0")/lib/a b" <data`:            {"lib/a b"},
		"cd lib && X=1 exec timeout 5 ./go >data":      {"lib/go"},
		"x=$(bash a.txt data)":                         {"a.txt"},
		`for f in lib/*; do . "$f"; done`:              {"lib/a", "lib/b"},
		"C=a.env\n. $C\n# sh data\ncat \\\n ./data":    {"a.env"},
		"sh -c '. ./a; cat data'; make -f rules data":  {"a", "rules"},
	} {
		handedIn := files{"parser": ". ./next", "next": script, "data": windows}
		want := maps.Clone(handedIn)
		for _, name := range names {
			handedIn[name], want[name] = windows, unix
		}
		_, err := inspect(t, handedIn.Folder(t), "", "./parser data", 100, func(dir string) {
			if got := archivetest.Read(t, dir); !maps.Equal(got, want) {
				t.Errorf("%s: got %q", script, got)
			}
		})
		if err != nil {
			t.Error(err)
		}
	}
}

func TestScriptsInEveryEncoding(t *testing.T) {
	const withReturn, binary = "#!a\ntr '\r' x\n", "\xFF\xFE#\x00!\x00\x00\x00\r\x00"
	for saved, want := range map[string]string{
		"#!a\rb\r": "#!a\nb\n", "a\rb": "a\nb", "#!a\rb\n": "#!a\nb\n", "a\r\r\n": "a\n", withReturn: withReturn, binary: binary,
		"\xFF\xFE#\x00!\x00\xE9\x00\r\x00\n\x00": "#!é\n", "\xFE\xFF\x00a\x00\n": "a\n",
	} {
		_, err := inspect(t, files{"parser": saved}.Folder(t), "", "./parser", 100, func(dir string) {
			if got := archivetest.Read(t, dir)["parser"]; got != want {
				t.Errorf("%q became %q", saved, got)
			}
		})
		if err != nil {
			t.Error(err)
		}
	}
}

func TestMissingFiles(t *testing.T) {
	for command, want := range map[string]string{
		"python3 cc.py {}": "cc.py", "sh run": "run", "java -jar out/p.jar": "out/p.jar", "sh -c 'cc *.c'": "*.c",
		"cd src && python3.11 a.py 2>err.log": "", "python3 -m pcat.main": "", "java -cp src pcat.Main": "", "/bin/x.sh --a=b.c": "",
	} {
		config := grade.Config{Commands: map[grade.Phase]string{grade.Parse: command}}
		report := &grade.Report{Phases: []grade.PhaseReport{{Phase: grade.Parse}}}
		if got := strings.Join(missingFiles(config, report, []string{"src/a.py"}), " "); got != want {
			t.Errorf("%s: got %q, want %q", command, got, want)
		}
	}
}

func TestTimesKeepTheirOrderAndAreNotAhead(t *testing.T) {
	past := time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)
	times := map[string]time.Time{"Makefile": past, "b": time.Now().Add(time.Hour), "a": time.Now().Add(2 * time.Hour)}
	folder := files{"Makefile": "\r\n", "a": "", "b": ""}.Folder(t)
	for name, when := range times {
		if err := os.Chtimes(filepath.Join(folder, name), when, when); err != nil {
			t.Fatal(err)
		}
	}
	_, err := inspect(t, folder, "make", "./a", 0, func(dir string) {
		for name := range times {
			info, err := os.Stat(filepath.Join(dir, name))
			if err != nil {
				t.Fatal(err)
			}
			times[name] = info.ModTime()
		}
	})
	if err != nil || !times["Makefile"].Equal(past) || !times["b"].Before(times["a"]) || times["a"].After(time.Now()) {
		t.Errorf("got %v, %v", times, err)
	}
}

func TestTheCopyIsForgottenAndRemoved(t *testing.T) {
	outside := files{"precious": "1"}.Folder(t)
	var dir string
	report, _, err := Work{Name: "a"}.Grade(t.Context(), grade.Config{}, nil, func(_ context.Context, config grade.Config) (*grade.Report, error) {
		dir = config.Dir
		err := errors.Join(os.Symlink(outside, dir+"/link"), os.MkdirAll(dir+"/locked/in", 0o700), os.Chmod(dir+"/locked", 0))
		return &grade.Report{Cases: []grade.Result{{Failure: &grade.Failure{Stderr: dir + "/parser.py: oops"}}}}, err
	})
	if err != nil || report.Cases[0].Failure.Stderr != "./parser.py: oops" {
		t.Fatalf("got %+v, %v", report, err)
	}
	if _, err := os.Lstat(filepath.Dir(dir)); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the copy is left: %v", err)
	}
	if !has(archivetest.Read(t, outside), "precious") {
		t.Error("a link was followed")
	}
}
