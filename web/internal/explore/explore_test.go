package explore_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pcat/web/internal/explore"
)

func allPanes() []string {
	return strings.Fields("tokens ast picture annotated ir flow mips c own-ast own-ir")
}

func pcat(source string) explore.Program {
	return explore.Program{Language: "pcat-1998", Source: source}
}

func analyse(program explore.Program) explore.Analysis {
	return explore.Analyse(explore.AnalysisRequest{Program: program, Panes: allPanes()})
}

func TestPanesGoAsFarAsThePhasesDo(t *testing.T) {
	for source, want := range map[string]string{
		"PROGRAM IS BEGIN WRITE(1) END;":  "tokens",
		"PROGRAM IS BEGIN WRITE(x); END;": "ast tokens",
		"PROGRAM IS BEGIN WRITE(1); END;": "annotated ast c ir mips tokens",
	} {
		if got := slices.Sorted(maps.Keys(analyse(pcat(source)).Listings)); strings.Join(got, " ") != want {
			t.Errorf("%s has %v, want %s", source, got, want)
		}
	}
	closed := explore.Analyse(explore.AnalysisRequest{Program: pcat("PROGRAM IS BEGIN END;")})
	if len(closed.Listings) > 0 || closed.Picture != nil || closed.Flow != nil {
		t.Errorf("with no pane open, the analysis is %+v", closed)
	}
}

func TestProblemsArePlaced(t *testing.T) {
	for source, want := range map[string][2]int{
		"PROGRAM IS BEGIN\n(*😀*) WRITE(abc); END;": {30, 33},
		"": {0, 0},
	} {
		if got := analyse(pcat(source)).Problems; len(got) != 1 || [2]int{got[0].From, got[0].To} != want {
			t.Errorf("%q has %+v, want one problem at %v", source, got, want)
		}
	}
}

func TestProblemsAreFew(t *testing.T) {
	source := "PROGRAM IS BEGIN\n" + strings.Repeat("WRITE(1 + TRUE);\n", 80) + "END;"
	if got := analyse(pcat(source)).Problems; len(got) != 50 || got[0].Line != 2 {
		t.Errorf("there are %d problems: %+v", len(got), got)
	}
}

func TestWhatTheExplorerCannotTake(t *testing.T) {
	for want, program := range map[string]explore.Program{
		`no language called "cobol"`: {Language: "cobol"},
		"limit of 128KiB":            pcat(strings.Repeat(" ", 128<<10+1)),
	} {
		if got := analyse(program).Problems; len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("the problems are %+v, want %q", got, want)
		}
		if got := explore.Run(explore.RunRequest{Program: program}); got.Outcome != explore.Failed || !strings.Contains(got.Report, want) {
			t.Errorf("the run is %+v, want %q", got, want)
		}
	}
}

func TestPicture(t *testing.T) {
	picture := analyse(pcat("PROGRAM IS BEGIN\nWRITE(1 -\n2);\nEND;")).Picture
	var got []explore.TreeNode
	for _, n := range picture[len(picture)-4:] {
		got = append(got, explore.TreeNode{Kind: n.Kind, Words: n.Words, Line: n.Line, Size: n.Size})
	}
	want := []explore.TreeNode{
		{Kind: "WriteSt", Line: 2, Size: 4},
		{Kind: "BinOpExp", Words: "-", Line: 2, Size: 3},
		{Kind: "IntConst", Words: "1", Line: 2, Size: 1},
		{Kind: "IntConst", Words: "2", Line: 3, Size: 1},
	}
	if !reflect.DeepEqual(got, want) || picture[0].Size != len(picture) {
		t.Errorf("the picture is %+v", picture)
	}
}

func TestFlowGraphOfAnIf(t *testing.T) {
	graph := analyse(pcat("PROGRAM IS BEGIN IF 1 < 2 THEN\nWRITE(5);\nEND; END;")).Flow[0]
	want := []explore.Jump{{From: 0, To: 1, When: "true"}, {From: 0, To: 2, When: "false"}, {From: 1, To: 2}}
	if !slices.Equal(graph.Jumps, want) || graph.Blocks[1].Rows[0] != (explore.Row{Text: "writeln 5", Line: 2}) {
		t.Errorf("the graph is %+v", graph)
	}
}

func TestACaseArmHasOneArrow(t *testing.T) {
	const source = "program p; var n: integer; begin case n of 1, 2: n := 0; 3: n := 1 end end."
	var got []string
	for _, jump := range analyse(explore.Program{Language: "pascal-s-wirth", Source: source}).Flow[0].Jumps {
		if jump.When != "" {
			got = append(got, jump.When)
		}
	}
	if want := []string{"else", "1, 2", "3"}; !slices.Equal(got, want) {
		t.Errorf("the arrows are %q, want %q", got, want)
	}
}

func TestReviewOfAnAST(t *testing.T) {
	const source, plain = "PROGRAM IS BEGIN WRITE(1); END;", "(BodyDef 1 () (WriteSt 1 ((IntConst 1 1))))"
	for _, c := range []struct {
		source, ast string
		annotations bool
		want        string
	}{
		{source, plain, false, "This AST is the same as ours."},
		{source, plain, true, "1 difference"},
		{source, strings.Replace(plain, "1 1", "1 1 :type INTEGER", 1), true, "This AST is the same as ours."},
		{source, "(BodyDef", false, "This AST is refused."},
		{source, plain + strings.Repeat(" ", 2<<20), false, "This AST is refused."},
		{"PROGRAM", plain, false, "The source has errors, so we have no tree to compare this with."},
	} {
		request := explore.AnalysisRequest{Program: pcat(c.source), Panes: allPanes(), OwnAST: c.ast, CompareAnnotations: c.annotations}
		if got := explore.Analyse(request).OwnAST; got.Verdict != c.want || got.Passed != strings.Contains(c.want, "same") {
			t.Errorf("%.80s: got %+v, want %q", c.ast, got, c.want)
		}
	}
}

func TestPastedIRFailsAtNoLineOfTheSource(t *testing.T) {
	for annotation, want := range map[string]string{"": "division by zero", ":line 7": "line 7: division by zero"} {
		text := "(ir (proc main (var int n) (block entry (div n 1 n " + annotation + ") (return))))"
		if got := explore.Run(explore.RunRequest{OwnIR: &text}); got.Line != 0 || !strings.HasPrefix(got.Report, want) {
			t.Errorf("the run is %+v, want %q", got, want)
		}
	}
}

func TestAnswer(t *testing.T) {
	request := `{"language": "pcat-1998", "source": "PROGRAM IS BEGIN WRITE(1);\nWRITE(2); END;", "pauseAt": 2}`
	want := `{"outcome":"paused","output":"1\n","line":2,"stack":[{"procedure":""}]}`
	if got, err := explore.Answer("run", []byte(request)); string(got) != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
	for job, request := range map[string]string{"run": "{", "dance": "{}"} {
		if _, err := explore.Answer(job, []byte(request)); err == nil {
			t.Errorf("%s %s is answered", job, request)
		}
	}
}

func readExample(t *testing.T, name string) string {
	t.Helper()
	if name == "" {
		return ""
	}
	text, err := os.ReadFile(filepath.Join("../../examples", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestEveryExampleRuns(t *testing.T) {
	var menu []struct {
		Name     string
		Examples []struct{ Title, Program, Input string }
	}
	if err := json.Unmarshal([]byte(readExample(t, "menu.json")), &menu); err != nil || len(menu) == 0 {
		t.Fatalf("the menu is %v: %v", menu, err)
	}
	for _, language := range menu {
		for _, e := range language.Examples {
			program := explore.Program{Language: language.Name, Source: readExample(t, e.Program)}
			analysis := analyse(program)
			if len(analysis.Problems) > 0 {
				t.Errorf("%s has %+v", e.Title, analysis.Problems)
			}
			for pane, l := range analysis.Listings {
				if len(slices.Concat(l.Lines...)) == 0 {
					t.Errorf("%s: no row of %s has a source line:\n%s", e.Title, pane, l.Text)
				}
			}
			run := explore.Run(explore.RunRequest{Program: program, Input: readExample(t, e.Input)})
			if mustFail := strings.Contains(e.Title, "run-time error"); mustFail != (run.Outcome == explore.Failed) {
				t.Errorf("%s: %+v", e.Title, run)
			}
		}
	}
}
