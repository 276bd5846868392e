package sandbox

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// secrets are hidden because a command that runs as root could read them.
var secrets = []string{"/etc/shadow", "/etc/shadow-", "/etc/gshadow", "/etc/gshadow-", "/etc/ssh", "/etc/ssl/private"}

// hideAll covers what is hidden outside the working folder. What is inside is left out of
// the copy instead, since a command could rename its way round a cover.
func (v *view) hideAll(opts Options, named []string) error {
	tools := slices.DeleteFunc(ourTools(), func(tool string) bool { return slices.Contains(named, tool) })
	v.hidden, v.linked = map[string]bool{}, map[fileID]bool{}
	var targets []string
	for i, path := range slices.Concat(opts.Hide, secrets, tools, []string{opts.Scratch.Name()}) {
		target, err := realPath(path)
		if err != nil {
			continue
		}
		if target == v.dir {
			return fmt.Errorf("the sandbox cannot hide %s, since commands run there", path)
		}
		targets = append(targets, target)
		if info, err := os.Stat(target); err == nil && i < len(opts.Hide) && info.Mode().IsRegular() && inodeOf(info).links > 1 {
			v.linked[inodeOf(info).id] = true
		}
	}
	targets = append(targets, v.hardLinksIn(opts.Expose)...)
	slices.Sort(targets) // a folder comes before its contents
	for _, target := range slices.Compact(targets) {
		v.hidden[target] = true
		if !within(target, v.dir) && v.shows(target) {
			v.cover(target)
		}
	}
	v.temp, _ = realPath(os.TempDir())
	return nil
}

// hardLinksIn finds the other names of hidden files.
func (v *view) hardLinksIn(paths []string) (links []string) {
	for _, path := range paths {
		if root, err := realPath(path); err == nil && len(v.linked) > 0 {
			_ = filepath.Walk(root, func(path string, info fs.FileInfo, err error) error { // what we cannot read, no command can
				if err == nil && v.linked[inodeOf(info).id] {
					links = append(links, path)
				}
				return nil
			})
		}
	}
	return links
}

// cover mounts something empty on target.
func (v *view) cover(target string) {
	info, err := os.Stat(target)
	switch {
	case err != nil || slices.ContainsFunc(v.covered, func(folder string) bool { return within(target, folder) }):
	case info.IsDir():
		v.args, v.covered = append(v.args, "--tmpfs", target), append(v.covered, target)
	default:
		v.args = append(v.args, "--ro-bind", os.DevNull, target)
	}
}

// omits reports whether something in the working folder stays out of the copy.
func (v *view) omits(name string, info fs.FileInfo) bool {
	path := filepath.Join(v.dir, name)
	ofAnotherGrading := filepath.Dir(path) == v.temp && strings.HasPrefix(info.Name(), "pcat-")
	return v.hidden[path] || v.linked[inodeOf(info).id] || ofAnotherGrading
}

// ourTools lists the real paths of this program, of the toolkit's programs beside it
// or on the PATH, and of the suites' source if this program lies in a checkout.
func ourTools() []string {
	var paths []string
	folders := filepath.SplitList(os.Getenv("PATH"))
	if self, err := os.Executable(); err == nil {
		folders = append(folders, filepath.Dir(self))
		paths = append(suitesOf(filepath.Join(filepath.Dir(self), "..")), self)
	}
	for _, folder := range slices.DeleteFunc(folders, func(folder string) bool { return !filepath.IsAbs(folder) }) {
		for _, tool := range []string{"parse", "check", "lower", "emit", "build", "interp", "run", "ppr", "diff", "gen", "reduce", "grade"} {
			paths = append(paths, filepath.Join(folder, "pcat-"+tool))
		}
	}
	var targets []string
	for _, path := range paths {
		if target, err := realPath(path); err == nil && !slices.Contains(targets, target) {
			targets = append(targets, target)
		}
	}
	return targets
}

// suitesOf lists the folders in which a checkout would keep each language's cases.
func suitesOf(checkout string) []string {
	suites := []string{filepath.Join(checkout, "testsuite", "cases")}
	languages, _ := os.ReadDir(filepath.Join(checkout, "lang")) // there are none outside a checkout
	for _, language := range languages {
		suites = append(suites, filepath.Join(checkout, "lang", language.Name(), "internal", "cases"))
	}
	return suites
}
