package sandbox

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestARefusalHasItsOwnRemedy(t *testing.T) {
	const restriction, denied = "kernel/apparmor_restrict_unprivileged_userns", "No permissions to create new namespace"
	for _, c := range []struct{ said, setting, value, want string }{
		{"setting up uid map: Permission denied", restriction, "1", "apparmor_parser -r /etc/apparmor.d/bwrap"},
		{"loopback: Failed RTM_NEWADDR: Operation not permitted", restriction, "1", "kernel.apparmor_restrict_unprivileged_userns=0"},
		{"loopback: Failed RTM_NEWADDR: Operation not permitted", restriction, "0", "container"},
		{denied, "kernel/unprivileged_userns_clone", "0", "kernel.unprivileged_userns_clone=1"},
		{"Creating new namespace failed: nesting depth or /proc/sys/user/max_*_namespaces exceeded (ENOSPC)", "user/max_user_namespaces", "0", "user.max_user_namespaces="},
		{denied, restriction, "1", "container"}, // Docker on Ubuntu, where a profile for bwrap would not help
		{"Creating new namespace failed: Operation not permitted", "user/max_user_namespaces", "100", "container"},
	} {
		sysctls := t.TempDir()
		path := filepath.Join(sysctls, c.setting)
		if err := errors.Join(os.Mkdir(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(c.value+"\n"), 0o600)); err != nil {
			t.Fatal(err)
		}
		got := explainRefusal(errors.New("bwrap: "+c.said), sysctls).Error()
		if !strings.Contains(got, c.said) || !strings.Contains(got, c.want) {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}
