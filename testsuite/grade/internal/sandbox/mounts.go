package sandbox

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A view is the file system that a command will see, as bubblewrap's arguments.
// Later mounts cover earlier ones.
type view struct {
	args  []string
	shown []string // the mounts and links
}

func mounts(opts Options) ([]string, error) {
	dir, err := realPath(opts.Dir)
	if err != nil {
		return nil, err
	}
	if dir == "/" {
		return nil, errors.New("the sandbox lets commands change their own folder, so that cannot be /")
	}
	v := view{args: []string{"--proc", "/proc", "--dev", "/dev", "--tmpfs", "/tmp"}}
	v.showSystem()
	for _, path := range opts.Expose {
		if err := v.show("--ro-bind", path); err != nil {
			return nil, fmt.Errorf("cannot expose %s: %w", path, errors.Unwrap(err))
		}
	}
	named := v.showNamed(opts.Expose, dir)
	for _, words := range opts.Commands {
		if len(words) > 0 {
			named = append(named, v.showNamed(append([]string{v.lookPath(words[0])}, words[1:]...), dir)...)
		}
	}

	hidden := slices.Concat(secrets, opts.Hide, slices.DeleteFunc(ourTools(), func(tool string) bool {
		return slices.Contains(named, tool)
	}))
	// A hidden folder may hold dir, as a class's does, or lie in it, as a suite may.
	for _, path := range hidden {
		v.hide(path, func(target string) bool { return !within(target, dir) })
	}
	if err := v.show("--bind", dir); err != nil {
		return nil, err
	}
	for _, path := range hidden {
		if target, _ := realPath(path); target == dir {
			return nil, fmt.Errorf("the sandbox cannot hide %s, since commands run there", path)
		}
		v.hide(path, func(target string) bool { return within(target, dir) })
	}
	return append(v.args, "--chdir", dir), nil
}

func (v *view) showSystem() {
	for _, folder := range systemFolders {
		if target, err := os.Readlink(folder); err == nil {
			v.link(folder, target)
		} else {
			_ = v.show("--ro-bind", folder) // no system has them all
		}
	}
}

func (v *view) link(path, target string) {
	v.args = append(v.args, "--symlink", target, path)
	v.shown = append(v.shown, path)
}

func (v *view) show(how, path string) error {
	target, err := realPath(path)
	if err != nil {
		return err
	}
	if how == "--bind" || !v.shows(target) {
		v.args = append(v.args, how, target, target)
		v.shown = append(v.shown, target)
	}
	if link, err := filepath.Abs(path); err == nil && !v.shows(link) {
		v.link(link, target)
	}
	return nil
}

// lookPath finds a program, for choice one that is in view already: a python3 in
// someone's home folder is of no use without the rest of that folder.
func (v *view) lookPath(name string) string {
	if strings.Contains(name, "/") {
		return name
	}
	var found []string
	for _, folder := range filepath.SplitList(os.Getenv("PATH")) {
		if path, err := exec.LookPath(filepath.Join(folder, name)); err == nil {
			if folder, _ := realPath(folder); v.shows(folder) {
				return path
			}
			found = append(found, path)
		}
	}
	return cmp.Or(found...)
}

// showNamed shows the files that whoever grades has named, and returns their real paths.
// What a link in dir points to is the submission's choice, so that is not shown.
func (v *view) showNamed(paths []string, dir string) (targets []string) {
	for _, path := range paths {
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		target, err := realPath(path)
		if info, statErr := os.Stat(target); err != nil || statErr != nil || !info.Mode().IsRegular() {
			continue
		}
		if within(path, dir) && target != path {
			continue
		}
		targets = append(targets, target)
		if !within(path, dir) {
			_ = v.show("--ro-bind", path) // it exists
		}
	}
	return targets
}

// hide covers path, if it would be seen and its real path is chosen.
func (v *view) hide(path string, chosen func(target string) bool) {
	target, err := realPath(path)
	if err != nil || !chosen(target) || !v.shows(target) {
		return
	}
	if info, err := os.Stat(target); err == nil && info.IsDir() {
		v.args = append(v.args, "--tmpfs", target)
	} else {
		v.args = append(v.args, "--ro-bind", os.DevNull, target)
	}
}

func (v *view) shows(path string) bool {
	return slices.ContainsFunc(v.shown, func(root string) bool { return within(path, root) })
}

// ourTools lists the real paths of this program, of the toolkit's programs beside it
// or on the PATH, and of the suite's source if this program lies in a checkout.
func ourTools() []string {
	var paths []string
	folders := filepath.SplitList(os.Getenv("PATH"))
	if self, err := os.Executable(); err == nil {
		folders = append(folders, filepath.Dir(self))
		paths = append(paths, self, filepath.Join(filepath.Dir(self), "..", "testsuite", "cases"))
	}
	for _, folder := range slices.DeleteFunc(folders, func(folder string) bool { return !filepath.IsAbs(folder) }) {
		for _, tool := range []string{"parse", "check", "interp", "run", "ppr", "diff", "gen", "reduce", "grade"} {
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

func realPath(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// within reports whether path is root or lies below it.
func within(path, root string) bool {
	relative, err := filepath.Rel(root, path)
	return err == nil && filepath.IsLocal(relative)
}
