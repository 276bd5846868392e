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

// systemFolders has only those parts of /var in which Debian's languages keep their libraries. The rest is private.
var systemFolders = []string{
	"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/etc", "/opt", "/nix",
	"/var/lib/ghc", "/var/lib/ocaml", "/var/lib/gems", "/var/lib/chicken",
}

// A view is the file system that a command will see, as bubblewrap's arguments.
// Later mounts cover earlier ones.
type view struct {
	dir   string
	args  []string
	shown []string // the mounts and links
	asked []string // the real paths of what whoever grades has asked to show

	hidden  map[string]bool // by real path
	linked  map[fileID]bool // the hidden files that have more than one name
	covered []string        // the folders that an empty one is mounted on
	temp    string          // where every grading has its scratch folder
}

// newView shows the folder workDir in the place of opts.Dir.
func newView(opts Options, workDir string) (*view, error) {
	if opts.Dir == "/" {
		return nil, errors.New("the sandbox copies the folder that commands run in, so that cannot be /")
	}
	v := &view{dir: opts.Dir}
	v.showSystem()
	for _, path := range opts.Expose {
		if err := v.show(path); err != nil {
			return nil, fmt.Errorf("cannot expose %s: %w", path, errors.Unwrap(err))
		}
		target, _ := realPath(path)
		v.asked = append(v.asked, target)
	}
	named := v.showNamed(opts.Expose, v.dir)
	for _, words := range opts.Commands {
		if len(words) > 0 {
			named = append(named, v.showNamed(append([]string{v.lookPath(words[0])}, words[1:]...), v.dir)...)
		}
	}
	if err := v.hideAll(opts, named); err != nil {
		return nil, err
	}
	v.asked = slices.DeleteFunc(append(v.asked, named...), func(path string) bool {
		return v.hidden[path] || slices.ContainsFunc(append(v.covered, v.dir), func(folder string) bool { return within(path, folder) })
	})
	v.args = slices.Concat(v.args, mount("--bind", workDir, v.dir), []string{"--chdir", v.dir}) // even if a hidden folder holds it, as a class's may
	return v, nil
}

// mounts gives the arguments for one command. It can write only in the folders that we watch.
func (v *view) mounts(temp, inputFolder string) []string {
	args := append([]string{"--proc", "/proc", "--dev", "/dev", "--bind", temp + "/shm", "/dev/shm", "--bind", temp + "/tmp", "/tmp"}, v.args...)
	if inputFolder != "" {
		args = append(args, mount("--bind", inputFolder, inputFolder)...)
	}
	for _, folder := range append([]string{"/", "/dev"}, v.covered...) {
		args = append(args, "--remount-ro", folder)
	}
	return args
}

// mount makes the folders above to itself, since bubblewrap would let only its own user through them.
func mount(how, from, to string) []string {
	if parent := filepath.Dir(to); parent != "/" {
		return []string{"--dir", parent, how, from, to}
	}
	return []string{how, from, to}
}

func (v *view) showSystem() {
	for _, folder := range systemFolders {
		if target, err := os.Readlink(folder); err == nil {
			v.link(folder, target)
		} else {
			_ = v.show(folder) // no system has them all
		}
	}
}

func (v *view) link(path, target string) {
	v.args = append(v.args, mount("--symlink", target, path)...)
	v.shown = append(v.shown, path)
}

func (v *view) show(path string) error {
	target, err := realPath(path)
	if err != nil {
		return err
	}
	if !v.shows(target) {
		v.args = append(v.args, mount("--ro-bind", target, target)...)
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
		if within(path, "/proc") || within(path, "/dev") && !within(path, "/dev/shm") {
			continue // /dev/stdin and the like mean the command's own, not ours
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
			_ = v.show(path) // it exists
		}
	}
	return targets
}

func (v *view) shows(path string) bool {
	return slices.ContainsFunc(v.shown, func(root string) bool { return within(path, root) })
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
