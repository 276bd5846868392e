package abc_test

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pcat/lang"
	"pcat/lang/abc"
	"pcat/sexpr/tree"
)

const show = `procedure show(f); value f; formula f;
  begin
    integer k;
    if constant f then printtext("c") else if monadic f then printtext("m") else if dyadic f then printtext("d")
    else if polyadic f then printtext("p") else printtext("r");
    print(type of f); printtext("(");
    if polyadic f or rowadic f then
    begin for k := 1 step 1 until length of f do if rowadic f then print(el k of f) else show(el k of f) end
    else
    begin
      if dyadic f then show(lhs of f) else print(lhs of f);
      if constant f then print(rhs of f) else show(rhs of f)
    end;
    printtext(")")
  end`

type program struct{ name, source, input, output string }

func programsIn(t testing.TB, file string) []program {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/" + file + ".txtar")
	if err != nil {
		t.Fatal(err)
	}
	var programs []program
	for _, f := range archive.Files {
		switch name, ending, _ := strings.Cut(f.Name, "."); ending {
		case "abc":
			programs = append(programs, program{name: name, source: strings.Replace(string(f.Data), "SHOW", show, 1)})
		case "in":
			programs[len(programs)-1].input = string(f.Data)
		default:
			programs[len(programs)-1].output = string(f.Data)
		}
	}
	return programs
}

func compile(source string) (lang.Checked, error) {
	root, err := abc.Language.Parse([]byte(source), lang.Options{})
	if err != nil {
		return nil, err
	}
	return abc.Language.Check(root, lang.Options{})
}

// run returns a program's output, with no blanks at the end of a line.
func run(t *testing.T, source string, opts lang.RunOptions) (string, error) {
	t.Helper()
	checked, err := compile(source)
	if err != nil {
		return "", err
	}
	var output strings.Builder
	opts.Output = &output
	_, err = checked.(lang.Runnable).Run(t.Context(), opts)
	return regexp.MustCompile(` *\n`).ReplaceAllString(output.String()+"\n", "\n"), err
}

// standalone returns the program as ALGOL 60 with its run-time system, having made sure that it is only that.
func standalone(t *testing.T, source string) string {
	t.Helper()
	checked, err := compile(source)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := checked.(lang.Translatable).Translate(&text, "algol60-standalone"); err != nil {
		t.Fatal(err)
	}
	isBeyondTheReport := regexp.MustCompile(`^(formula|type|length|lhs|rhs|el|of|constant|monadic|dyadic|polyadic|rowadic|replace)$`)
	for class, piece := range abc.Language.Pieces(text.String()) {
		if class != lang.Comment && isBeyondTheReport.MatchString(piece) {
			t.Fatalf("the translation has %s in it", piece)
		}
	}
	return text.String()
}

// printed returns the source of a program's tree, after that tree has been written and read back.
func printed(t *testing.T, source string) string {
	t.Helper()
	root, err := abc.Language.Parse([]byte(source), lang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	grammar := abc.Language.About().Grammar
	if root, err = grammar.Read(bytes.NewReader(grammar.Encode(root))); err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := abc.Language.Print(&text, root, lang.Options{}); err != nil {
		t.Fatal(err)
	}
	again, err := abc.Language.Parse([]byte(text.String()), lang.Options{})
	if err != nil || shapeOf(again) != shapeOf(root) {
		t.Fatalf("the printed source gives another tree (%v):\n%s", err, &text)
	}
	return text.String()
}

// shapeOf spells a tree without its lines.
func shapeOf(root tree.Node) string {
	text := regexp.MustCompile(`(\(\w+) \d+`).ReplaceAll(abc.Language.About().Grammar.Encode(root), []byte("$1"))
	return strings.Join(strings.Fields(string(text)), " ")
}

// testPrograms runs each program as it is, as the printer spells it, and as one ALGOL 60 program.
func testPrograms(t *testing.T, file string) {
	for _, p := range programsIn(t, file) {
		t.Run(p.name, func(t *testing.T) {
			for form, source := range map[string]string{"source": p.source, "printed": printed(t, p.source), "standalone": standalone(t, p.source)} {
				if got, err := run(t, source, lang.RunOptions{Input: strings.NewReader(p.input)}); got != p.output || err != nil {
					t.Errorf("as %s it gave %v and\n%s\nbut should give\n%s", form, err, got, p.output)
				}
			}
		})
	}
}

func TestAlgol60(t *testing.T)            { testPrograms(t, "algol60") }
func TestFormulas(t *testing.T)           { testPrograms(t, "formulas") }
func TestFaultsOfTheListing(t *testing.T) { testPrograms(t, "listing") }
