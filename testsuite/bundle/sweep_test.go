//go:build linux

package bundle

import (
	"errors"
	"maps"
	"os"
	"testing"

	"pcat/testsuite/internal/archive/archivetest"
)

func TestSweepRemovesOnlyWhatIsNewAndIdle(t *testing.T) {
	want := archivetest.Files{"old": "", "home/old": ""}
	shared, outside := want.Folder(t), archivetest.Files{"precious": ""}.Folder(t)
	sweep, sweepAnother := watch([]string{shared}, os.Geteuid()), watch([]string{shared}, os.Geteuid()+1)
	busy, err := os.Create(shared + "/busy")
	if err := errors.Join(err, os.WriteFile(shared+"/home/new", nil, 0o600), os.Symlink(outside, shared+"/link")); err != nil {
		t.Fatal(err)
	}
	defer func() { _ = busy.Close() }()
	want["busy"] = ""

	sweepAnother()
	if got := archivetest.Read(t, shared); len(got) != len(want)+2 {
		t.Errorf("another user's sweep left %q", got)
	}
	sweep()
	if got := archivetest.Read(t, shared); !maps.Equal(got, want) || len(archivetest.Read(t, outside)) != 1 {
		t.Errorf("it left %q", got)
	}
}
