package main

import (
	"bytes"
	"os"
	"testing"
)

func TestTheGeneratedFileIsUpToDate(t *testing.T) {
	source, err := os.ReadFile("../../execute.go")
	if err != nil {
		t.Fatal(err)
	}
	want, err := generate(source)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../../execute_pairs.go"); err != nil || !bytes.Equal(got, want) {
		t.Errorf("execute_pairs.go is missing or out of date; run go generate ./interp (%v)", err)
	}
}
