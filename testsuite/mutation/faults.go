package main

import (
	"embed"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"pcat/internal/process"
	"pcat/testsuite/grade"
)

//go:embed faults
var faultFiles embed.FS

// A fault is one mistake of the kind that students make, as edits to our own source.
type fault struct {
	subject
	name  string
	edits []edit
}

// A subject is a tool that faults are planted in.
type subject struct {
	phase  grade.Phase
	target string // which back end, if the phase is Emit
}

// subjectOf returns the tool that a file belongs to. A back end's folder is emit/TARGET.
func subjectOf(phase grade.Phase, file string) subject {
	if phase != grade.Emit {
		return subject{phase: phase}
	}
	target, _, _ := strings.Cut(strings.TrimPrefix(file, "emit/"), "/")
	return subject{phase, target}
}

// command returns the command line that runs a build of the tool.
func (s subject) command(tool string) string {
	if s.target == "" {
		return process.Quote(tool)
	}
	return process.Quote(tool) + " --to " + s.target
}

// An edit replaces the one place in a file that reads as old, white space apart.
type edit struct{ file, old, new string }

// loadFaults reads the faults of one phase.
func loadFaults(phase grade.Phase) ([]fault, error) {
	path := "faults/" + string(phase) + ".txtar"
	data, err := faultFiles.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var faults []fault
	for _, section := range txtar.Parse(data).Files {
		edits, err := parseEdits(string(section.Data))
		if err != nil {
			return nil, fmt.Errorf("%s: %q: %w", path, section.Name, err)
		}
		faults = append(faults, fault{subjectOf(phase, edits[0].file), section.Name, edits})
	}
	return faults, nil
}

// parseEdits reads "@ file" lines, each followed by lines to keep (" "), remove ("-") and add ("+").
func parseEdits(text string) ([]edit, error) {
	var edits []edit
	for line := range strings.Lines(text) {
		mark, rest := line[0], line[1:]
		switch {
		case strings.TrimSpace(line) == "":
		case mark == '@':
			edits = append(edits, edit{file: strings.TrimSpace(rest)})
		case len(edits) == 0 || !strings.ContainsRune(" -+", rune(mark)):
			return nil, fmt.Errorf("cannot make sense of %q", line)
		default:
			last := &edits[len(edits)-1]
			if mark != '+' {
				last.old += rest
			}
			if mark != '-' {
				last.new += rest
			}
		}
	}
	if len(edits) == 0 {
		return nil, errors.New("it has no edit")
	}
	return edits, nil
}

// plant gives the changed text of each file that the fault edits, by its path. The checkout stays as it is.
func (f fault) plant(root string) (map[string]string, error) {
	changed := map[string]string{}
	for _, e := range f.edits {
		path := filepath.Join(root, filepath.FromSlash(e.file))
		source, err := os.ReadFile(path)
		if earlier, ok := changed[path]; ok {
			source = []byte(earlier)
		}
		if err == nil {
			changed[path], err = e.apply(string(source))
		}
		if err != nil {
			return nil, fmt.Errorf("testsuite/mutation/faults/%s.txtar: %q: %w", f.phase, f.name, err)
		}
	}
	return changed, nil
}

func (e edit) apply(source string) (string, error) {
	old := strings.Fields(e.old)
	pattern := strings.Join(strings.Fields(regexp.QuoteMeta(e.old)), `\s+`)
	places := regexp.MustCompile(pattern).FindAllStringIndex(source, -1)
	if len(places) != 1 {
		return "", fmt.Errorf("%s should have one %q, but has %d; bring the fault up to date", e.file, strings.Join(old, " "), len(places))
	}
	return source[:places[0][0]] + strings.TrimSpace(e.new) + source[places[0][1]:], nil
}
