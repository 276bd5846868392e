package testsuite

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"pcat/sexpr/ast"
)

const faultyCase = `rule: EXIT must be inside a loop.
-- program --
PROGRAM IS BEGIN
  EXIT;  // ERROR type, FIX WRITE(1);
END;
`

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		if err := writeFiles(filepath.Join(dir, name), map[string][]byte{"": []byte(content)}); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func mustLoad(t *testing.T, files map[string]string, edition ast.Edition) []Case {
	t.Helper()
	cases, err := LoadDir(t.Context(), folderOf(t, files), edition)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func namesOf(cases []Case) (names []string) {
	for _, c := range cases {
		names = append(names, c.Name)
	}
	return names
}

func TestLoadDirTakesFilesAsPeopleSaveThem(t *testing.T) {
	crlf := strings.ReplaceAll(faultyCase, "\n", "\r\n")
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	if err != nil {
		t.Fatal(err)
	}
	want := mustLoad(t, map[string]string{"a.txtar": faultyCase}, ast.Edition1998)
	for form, content := range map[string]string{
		"CRLF": crlf, "BOM": "\ufeff" + faultyCase, "UTF-16": utf16,
		"CR":                strings.ReplaceAll(faultyCase, "\n", "\r"),
		"no final line end": strings.TrimSpace(faultyCase),
	} {
		if got := mustLoad(t, map[string]string{"a.txtar": content}, ast.Edition1998); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, want %+v", form, got, want)
		}
	}
}

func TestLoadDirChoosesFilesAndEdition(t *testing.T) {
	files := map[string]string{
		"b/both.txtar": faultyCase, "old.txtar": "edition: 1998\n" + faultyCase, "new.TXTAR": "edition: 2004\n" + faultyCase,
		"README.md": "", "._old.txtar": "\x00", ".git/x.txtar": "",
	}
	for edition, want := range map[ast.Edition][]string{ast.Edition1998: {"b/both", "old"}, ast.Edition2004: {"b/both", "new"}} {
		if got := namesOf(mustLoad(t, files, edition)); !slices.Equal(got, want) {
			t.Errorf("%v: got %v, want %v", edition, got, want)
		}
	}
}

func TestLoadDirRunsPlainPrograms(t *testing.T) {
	const program = "PROGRAM IS VAR n := 0; BEGIN\nREAD(n);\nWRITE(n * 2);\nWRITE(6 DIV n);\nEND;\n"
	cases := mustLoad(t, map[string]string{"three.pcat": program, "three.in": "3\r\n", "zero.pcat": program, "zero.in": "0"}, ast.Edition1998)
	if c := cases[0]; c.Name != "three" || c.Fault != nil || string(c.Input) != "3\n" || string(c.Output) != "6\n2\n" {
		t.Errorf("got %+v", c)
	}
	if c := cases[1]; *c.Fault != (Fault{Kind: Runtime, FirstLine: 4, LastLine: 4}) || string(c.Output) != "0\n" {
		t.Errorf("got %+v", c)
	}
}

func TestLoadDirErrors(t *testing.T) {
	for want, files := range map[string]map[string]string{
		"holds no .txtar or .pcat case for the 1998 edition": {"notes.txt": ""},
		"a.txtar give two cases one name":                    {"a.pcat": "", "a.txtar": faultyCase},
		"b.txtar:1: the case has no":                         {"a.txtar": "", "b.txtar": ""},
		"a.pcat: the program has no result to expect":        {"a.pcat": `PROGRAM IS BEGIN LOOP WRITE("` + strings.Repeat("x", 250) + `"); END; END;`},
	} {
		if _, err := LoadDir(t.Context(), folderOf(t, files), ast.Edition1998); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	for dir, want := range map[string]string{"no-such-folder": "cannot read the suite", "load.go": "load.go is a file"} {
		if _, err := LoadDir(t.Context(), dir, ast.Edition1998); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestExport(t *testing.T) {
	cases := mustLoad(t, map[string]string{
		"t/type.txtar": faultyCase, "syntax.pcat": "PROGRAM;",
		"valid.pcat": "PROGRAM IS BEGIN WRITE(1); END;", "valid.in": "2",
	}, ast.Edition1998)
	dir := t.TempDir()
	if err := Export(dir, cases); err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(filepath.Join(dir, name))
		got[name] = strings.Join(strings.Fields(string(content)), " ")
		return err
	})
	want := map[string]string{
		"syntax.pcat": "PROGRAM;", "syntax.err": "a syntax fault on line 1",
		"t/type.pcat": "PROGRAM IS BEGIN EXIT; END;", "t/type.err": "a type fault on line 2",
		"t/type.ast":        "(BodyDef 1 () (SeqSt ((ExitSt 2))))",
		"t/type.fixed.pcat": "PROGRAM IS BEGIN WRITE(1); END;",
		"t/type.fixed.ast":  "(BodyDef 1 () (SeqSt ((WriteSt 2 ((IntConst 2 1))))))",
		"valid.pcat":        "PROGRAM IS BEGIN WRITE(1); END;", "valid.in": "2", "valid.out": "1",
		"valid.ast": "(BodyDef 1 () (SeqSt ((WriteSt 1 ((IntConst 1 1))))))",
	}
	if err != nil || !maps.Equal(got, want) {
		t.Errorf("got %q, %v\nwant %q", got, err, want)
	}
	if err := Export(dir, []Case{{Name: "../outside"}}); err == nil {
		t.Error("a case was exported outside the folder")
	}
}
