//go:build linux

package bundle

import (
	"os"
	"testing"

	"pcat/internal/process"
	"pcat/testsuite/internal/archive/archivetest"
)

func TestSweepRemovesOnlyTheGroupsFiles(t *testing.T) {
	shared, outside := archivetest.Files{"a": "", "home/b": ""}.Folder(t), archivetest.Files{"precious": ""}.Folder(t)
	us := process.User{UID: os.Geteuid(), GID: os.Getegid()}
	removeOwned(shared, process.User{UID: us.UID + 1, GID: us.GID})
	removeOwned(shared, process.User{UID: us.UID, GID: us.GID + 1})
	if got := archivetest.Read(t, shared); len(got) != 2 {
		t.Errorf("others' sweeps left %q", got)
	}
	if err := os.Symlink(outside, shared+"/link"); err != nil {
		t.Fatal(err)
	}
	removeOwned(shared, us)
	if got := archivetest.Read(t, shared); len(got) != 0 || len(archivetest.Read(t, outside)) != 1 {
		t.Errorf("it left %q", got)
	}
}
