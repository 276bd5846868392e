//go:build unix

package linkfree_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"pcat/internal/linkfree"
)

// arrange runs a script in a new folder, moves there, and gives its real path.
func arrange(t *testing.T, script string) string {
	t.Helper()
	dir, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	if said, err := exec.Command("sh", "-ec", script).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	return dir
}

func TestResolve(t *testing.T) {
	dir := arrange(t, "mkdir -p a/b; ln -s a/b link; ln -s gone dangling")
	for path, want := range map[string]string{
		"link": "a/b", "link/new": "a/b/new", "link/new/er/": "a/b/new/er", "link/../new": "a/new", "new": "new", "dangling": "dangling",
	} {
		if got, err := linkfree.Resolve(path); got != filepath.Join(dir, want) {
			t.Errorf("%s: got %s (%v), want %s", path, got, err, want)
		}
	}
}

func TestOpeningFollowsNoLinkAndWaitsForNoPipe(t *testing.T) {
	dir := arrange(t, "mkdir -p a/b; ln -s a link; mkfifo pipe")
	for _, path := range []string{"link", "link/b", "link/new"} {
		if _, err := linkfree.MakeDir(filepath.Join(dir, path)); !errors.Is(err, linkfree.ErrLink) {
			t.Errorf("%s: got the error %v", path, err)
		}
	}
	if _, err := os.Stat("a/new"); err == nil {
		t.Error("a folder was made through the link")
	}
	if _, err := linkfree.OpenDir(filepath.Join(dir, "pipe")); err == nil {
		t.Error("a pipe was opened")
	}
}

func TestRemoveAllUnlocksOnlyWhatItRemoves(t *testing.T) {
	dir := arrange(t, "mkdir -p junk/a/b kept; touch junk/a/b/file; ln -s ../kept junk/link; chmod 500 kept; chmod 0 junk/a/b junk/a junk")
	root, err := linkfree.OpenDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(linkfree.RemoveAll(root, "junk"), root.Close()); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Lstat("junk"); err == nil {
		t.Error("the folder is still there")
	}
	if info, err := os.Stat("kept"); err != nil || info.Mode().Perm() != 0o500 {
		t.Errorf("the link's target has changed: %v, %v", info, err)
	}
}

func TestLinkOf(t *testing.T) {
	arrange(t, "mkdir a; ln -s a link; ln -s loop loop")
	me := fmt.Sprint(os.Geteuid())
	for _, c := range []struct{ uid, path, want string }{
		{me, "link/new", "link"}, {me, "a/new", ""}, {me + "1", "link/new", ""}, {me + "1", "loop", ""},
	} {
		if got := linkfree.LinkOf(c.uid, c.path); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
