package ppr_test

import (
	"encoding/xml"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pcat/internal/asttest"
	"pcat/ppr"
	"pcat/sexpr/ast"
)

func TestOutlineShowsTypesAndNewLines(t *testing.T) {
	program := asttest.Read(t, `(BodyDef 1 ()
		(AssignSt 2 (Var 2 x :scope 1 :type REAL)
			(BinOpExp 2 SLASH (LvalExp (Var 2 n :type INTEGER) :coerce REAL) (IntConst 3 2 :type INTEGER :coerce REAL) :type REAL)))`)
	const want = `BodyDef  (line 1)
└─ body: AssignSt  (line 2)
   ├─ target: Var x : REAL
   └─ value: BinOpExp / : REAL
      ├─ LvalExp : INTEGER as REAL
      │  └─ Var n : INTEGER
      └─ IntConst 2 : INTEGER as REAL  (line 3)
`
	var got strings.Builder
	if err := ppr.Outline(&got, program); err != nil || got.String() != want {
		t.Errorf("error %v, outline\n%s", err, &got)
	}
}

func TestGraphvizShowsStringsAsTheyAre(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	texts := []string{`ends in \`, `\n\N\l\G`, `&lt; &#65; & <b>`, `{a|b} ]; n9 -> n0 //`, `%s`}
	write := &ast.WriteSt{}
	for _, text := range texts {
		write.Args = append(write.Args, &ast.StringConst{Text: text})
	}
	var graph strings.Builder
	if err := ppr.Dot(&graph, write); err != nil {
		t.Fatal(err)
	}
	dot := exec.Command("dot", "-Tsvg")
	dot.Stdin = strings.NewReader(graph.String())
	svg, err := dot.Output()
	var picture struct {
		Labels []string `xml:"g>g>text"`
	}
	if err != nil || xml.Unmarshal(svg, &picture) != nil {
		t.Fatalf("dot: %v, for\n%s", err, &graph)
	}
	for _, text := range texts {
		if !slices.Contains(picture.Labels, `StringConst "`+text+`"`) {
			t.Errorf("%s is not among %q", text, picture.Labels)
		}
	}
}
