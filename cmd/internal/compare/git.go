package compare

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"

	"pcat/internal/printable"
	"pcat/sexpr/diff"
)

// A gitChange is what happened to a file, apart from its tree.
type gitChange struct {
	OldName  string `json:"oldName,omitempty"`
	Relation string `json:"relation,omitempty"` // "renamed" or "copied", from OldName
	OldMode  string `json:"oldMode,omitempty"`  // both modes, if they differ
	NewMode  string `json:"newMode,omitempty"`
	OldKind  string `json:"oldKind,omitempty"` // what each side is, if either is a link or a submodule
	NewKind  string `json:"newKind,omitempty"`
	Unmerged bool   `json:"unmerged,omitempty"`
}

// Unmerged is the report on a file that git says is unmerged.
func Unmerged(name string) *Report {
	return gitReport(outcome{
		pair: pair{Name: name}, Git: gitChange{Unmerged: true},
		Verdict: trouble, Differences: []diff.Difference{}, Errors: []string{name + " is unmerged"},
	})
}

func gitReport(o outcome) *Report {
	r := &Report{forGit: true}
	r.add(o)
	return r
}

// ShowsChange reports whether a file's tree differs, or git has renamed or copied it or changed its mode.
func (r *Report) ShowsChange() bool {
	return slices.ContainsFunc(r.Files, func(o outcome) bool {
		return o.Verdict != same || o.Git.Relation != "" || o.Git.OldMode != ""
	})
}

// ForGit compares the two versions of a file that git has called about.
func (c Comparer) ForGit(call *GitCall) *Report {
	before, after := call.before, call.after
	p := pair{Name: after.path, Expected: before.readable(), Actual: after.readable()}
	p.aliases = map[string]string{p.Expected: "a/" + printable.Line(before.path), p.Actual: "b/" + printable.Line(after.path)}
	if after.path == noFile {
		p.Name = before.path
	}
	o := outcome{pair: p, Differences: []diff.Difference{}, Git: call.change()}
	switch {
	case before.path != after.path && (before.path == "-" && !before.exists() || after.path == "-" && !after.exists()):
		const why = "git does not pass standard input on to a diff driver; run pcat-diff itself"
		c.Log.Print(why)
		o.Verdict, o.Errors = trouble, []string{why}
	case o.Git.OldKind == "" || o.Git.NewKind == "":
		o = c.compare(p)
		o.Git = call.change()
	case o.Git.OldKind == o.Git.NewKind:
		o.Verdict = same
	default:
		o.Verdict = different
	}
	return gitReport(o)
}

func (c *GitCall) change() (change gitChange) {
	if c.before.isPointer() || c.after.isPointer() {
		change.OldKind, change.NewKind = c.before.kind(), c.after.kind()
	}
	if !c.before.exists() || !c.after.exists() {
		return change
	}
	if c.before.mode != c.after.mode {
		change.OldMode, change.NewMode = c.before.mode, c.after.mode
	}
	if c.before.path != c.after.path {
		change.OldName = c.before.path
	}
	if c.says("rename from ") {
		change.Relation = "renamed"
	} else if c.says("copy from ") {
		change.Relation = "copied"
	}
	return change
}

// kind says what the side is, and where it points. It is empty if the side does not exist.
func (s gitSide) kind() string {
	if !s.exists() {
		return ""
	}
	if !s.isPointer() {
		return "file"
	}
	content, _ := os.ReadFile(s.readable()) // without it, the object's name will do
	if s.mode == linkMode {
		return "link to " + cmp.Or(string(content), s.hex)
	}
	return "submodule at " + cmp.Or(strings.TrimSpace(strings.TrimPrefix(string(content), "Subproject commit")), s.hex)
}

// gitFile accounts for a file that git knows to have changed, whether or not it has differences to show.
func (p page) gitFile(o outcome) {
	say := func(format string, values ...any) { p.line(bold, printable.Line(fmt.Sprintf(format, values...))) }
	name, change := o.Name, o.Git
	if change.Relation != "" {
		say("%s: %s -> %s", change.Relation, change.OldName, name)
	} else if change.OldName != "" {
		name = change.OldName + " -> " + name
	}
	kind := cmp.Or(change.NewKind, change.OldKind)
	if change.OldMode != "" && kind == "" {
		say("mode changed: %s (%s -> %s)", name, change.OldMode, change.NewMode)
	}
	what := map[verdict]string{same: "same tree", missing: "deleted", extra: "added", trouble: "not compared"}[o.Verdict]
	switch {
	case change.Unmerged:
		say("unmerged: %s", name)
	case kind != "" && o.Verdict == different:
		say("changed: %s (%s -> %s)", name, change.OldKind, change.NewKind)
	case kind != "":
		say("%s: %s (%s)", strings.TrimSuffix(what, " tree"), name, kind)
	case o.Verdict == different:
		p.differences(o)
		fmt.Fprintln(p)
	default:
		say("%s: %s", what, name)
	}
}
