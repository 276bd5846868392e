package gen

import (
	"embed"
	"regexp"
	"slices"
	"strings"
	"sync"

	"pcat/internal/scan"
	"pcat/internal/token"
	"pcat/testsuite/feature"
)

// A fragment is a few lines to be planted in a program: a fault, or an idiom that chance would
// seldom write. fragments/README.md describes how they are written.
type fragment struct {
	rule                     string
	tags                     []string
	declarations, statements string // each line ends in a line feed
	input                    string
}

func (f fragment) has(tag string) bool { return slices.Contains(f.tags, tag) }

//go:embed fragments/*.txt
var fragmentFiles embed.FS

// A library is all the fragments, by purpose.
type library struct {
	kit, contexts, values, idioms, uses []fragment
	faults                              [Runtime + 1][]fragment
}

var fragments = sync.OnceValue(func() *library {
	l := &library{kit: load("kit"), contexts: load("contexts"), values: load("values"), idioms: load("idioms"), uses: load("uses")}
	l.faults[Syntax], l.faults[Runtime] = load("syntax"), load("runtime")
	l.faults[Type] = append(load("type"), l.contexts...)
	return l
})

func load(name string) []fragment {
	text, err := fragmentFiles.ReadFile("fragments/" + name + ".txt")
	if err != nil {
		panic(err) // the files are compiled in
	}
	var list []fragment
	for line := range strings.Lines(string(text)) {
		if heading, ok := strings.CutPrefix(line, "# "); ok {
			rule, tags, _ := strings.Cut(heading, " | ")
			list = append(list, fragment{rule: strings.TrimSpace(rule), tags: strings.Fields(tags)})
			continue
		}
		f := &list[len(list)-1]
		switch input, isInput := strings.CutPrefix(line, "< "); {
		case isInput:
			f.input += input
		case line == "--\n":
			f.declarations, f.statements = f.statements, ""
		case line != "\n":
			f.statements += line
		}
	}
	return list
}

// A version is one side of each «faulty|repaired» choice in a fragment.
type version string

const (
	faulty   version = "${1}"
	repaired version = "${2}"
)

var versionChoice = regexp.MustCompile(`«([^|»]*)\|([^»]*)»`)

func (v version) of(text string) string { return versionChoice.ReplaceAllString(text, string(v)) }

// hasFor reports whether f has a FOR statement.
func (f fragment) hasFor() bool { return f.features().Has(feature.For) }

func (f fragment) text() string { return f.declarations + f.statements }

// edited returns f with all its text passed through edit.
func (f fragment) edited(edit func(string) string) fragment {
	f.declarations, f.statements, f.input = edit(f.declarations), edit(f.statements), edit(f.input)
	return f
}

var wordFeatures = map[string]feature.Set{
	"REAL": feature.Reals, "/": feature.Reals,
	"RECORD": feature.Records, "NIL": feature.Records, ".": feature.Records, "{": feature.Records,
	"ARRAY": feature.Arrays, "[": feature.Arrays, "[<": feature.Arrays,
	"PROCEDURE": feature.Procedures, "RETURN": feature.Procedures,
	"WHILE": feature.While, "LOOP": feature.Loop, "FOR": feature.For, "EXIT": feature.Exit, "READ": feature.Read,
}

var callOfName = regexp.MustCompile(`@\w+\(`)

// features returns those that either version of f uses, in the spelling of 1998.
func (f fragment) features() feature.Set {
	var set feature.Set
	text := faulty.of(f.text()) + repaired.of(f.text())
	for kind, piece := range scan.Pieces(text) {
		set |= wordFeatures[piece]
		if kind == token.Real {
			set |= feature.Reals
		}
	}
	if callOfName.MatchString(text) {
		set |= feature.Procedures
	}
	if strings.Contains(text, "  PROCEDURE") {
		set |= feature.Nesting
	}
	return set
}
