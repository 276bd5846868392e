package feature_test

import (
	"fmt"
	"log"
	"testing"

	"pcat/parse"
	"pcat/testsuite/feature"
)

func Example() {
	tree, err := parse.Parse([]byte("PROGRAM IS BEGIN LOOP WRITE(1 / 2); EXIT; END; END;"), parse.Options{})
	if err != nil {
		log.Fatal(err)
	}
	without, err := feature.Parse("reals,records")
	if err != nil {
		log.Fatal(err)
	}
	used := feature.Of(tree)
	fmt.Println(used, used.Has(without))
	// Output: reals,loop,exit true
}

func TestOf(t *testing.T) {
	for body, want := range map[string]string{
		"VAR a := 1 DIV 2; VAR BEGIN IF TRUE THEN WRITE(a); END;": "",

		"VAR a: REAL := 1; BEGIN":                     "reals",
		"VAR a := 1.; BEGIN":                          "reals",
		"TYPE A IS RECORD a: A; END; BEGIN":           "records",
		"BEGIN a := NIL;":                             "records",
		"BEGIN a := A {a := 1};":                      "records",
		"BEGIN a.b[1] := 1;":                          "records,arrays",
		"TYPE A IS ARRAY OF A; BEGIN":                 "arrays",
		"BEGIN a := A [< 1 >];":                       "arrays",
		"BEGIN RETURN;":                               "procedures",
		"BEGIN p();":                                  "procedures",
		"BEGIN a := f();":                             "procedures",
		"PROCEDURE p() IS PROCEDURE BEGIN END; BEGIN": "procedures",
		"BEGIN WHILE a DO READ(a); END;":              "while,read",
		"BEGIN FOR a := 1 TO 2 DO END;":               "for",
		"PROCEDURE p() IS PROCEDURE q() IS BEGIN END; BEGIN END; BEGIN": "procedures,nesting",
	} {
		tree, err := parse.Parse([]byte("PROGRAM IS "+body+" END;"), parse.Options{})
		if err != nil {
			t.Fatal(body, err)
		}
		if got := feature.Of(tree).String(); got != want {
			t.Errorf("%s: got %q, want %q", body, got, want)
		}
	}
}

func TestParse(t *testing.T) {
	for list, want := range map[string]string{
		"":                   "",
		"EXIT, reals ,exit,": "reals,exit",
		feature.All.String(): "reals,records,arrays,procedures,nesting,while,loop,for,exit,read",
		"reals,record":       `unknown feature "record"; did you mean "records"?`,
		"loops":              `unknown feature "loops"; did you mean "loop"?`,
		"floats":             `unknown feature "floats"; the features are reals, records, arrays, procedures, nesting, while, loop, for, exit, read`,
	} {
		set, err := feature.Parse(list)
		got := set.String()
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", list, got, want)
		}
	}
}

func TestTextAddsToTheSet(t *testing.T) {
	set := feature.For
	if err := set.UnmarshalText([]byte("reals")); err != nil {
		t.Fatal(err)
	}
	if text, err := set.MarshalText(); err != nil || string(text) != "reals,for" {
		t.Errorf("got %s, %v", text, err)
	}
}
