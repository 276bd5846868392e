package lower_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/sebdah/goldie/v2"

	"pcat/check"
	"pcat/lower"
	"pcat/parse"
	"pcat/sexpr/ir"
)

func TestEveryConstruct(t *testing.T) {
	source, err := os.ReadFile("testdata/everything.pcat")
	if err != nil {
		t.Fatal(err)
	}
	tree, err := parse.Parse(source, parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checked, err := check.Check(tree, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var text bytes.Buffer
	if err := ir.Write(&text, lower.Lower(checked.Info), source); err != nil {
		t.Fatal(err)
	}
	goldie.New(t).Assert(t, "everything", text.Bytes())
	if _, err := ir.Read(&text); err != nil {
		t.Error(err)
	}
}
