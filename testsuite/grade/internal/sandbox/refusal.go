package sandbox

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	appArmorRemedy = `AppArmor forbids user namespaces, as it does by default on Ubuntu 24.04. To allow them for bwrap alone, run:
  echo 'abi <abi/4.0>, profile bwrap /usr/bin/bwrap flags=(unconfined) { userns, }' | sudo tee /etc/apparmor.d/bwrap
  sudo apparmor_parser -r /etc/apparmor.d/bwrap
Or allow them for every program, until the next boot:
  sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`
	switchedOffRemedy = `User namespaces are switched off. To switch them on until the next boot, run:
  sudo sysctl -w `
	containerRemedy = `A container, such as Docker's, usually forbids this. Grade outside it, start it with --privileged,
or grade as root with --user nobody in place of --sandbox.`
)

// explainRefusal adds the likely cause and remedy to what bubblewrap said. The kernel's settings lie in sysctls.
func explainRefusal(refusal error, sysctls string) error {
	is := func(name, value string) bool {
		text, _ := os.ReadFile(filepath.Join(sysctls, strings.ReplaceAll(name, ".", "/")))
		return strings.TrimSpace(string(text)) == value
	}
	says := func(phrases ...string) bool {
		return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(refusal.Error(), phrase) })
	}
	const restriction = "kernel.apparmor_restrict_unprivileged_userns"
	noNamespace := says("No permissions to creat", "Creating new namespace failed")
	var advice string
	switch {
	case says("setting up uid map: Permission denied", "loopback: Failed RTM_NEWADDR") && !is(restriction, "0"):
		advice = appArmorRemedy
	case noNamespace && is("kernel.unprivileged_userns_clone", "0"):
		advice = switchedOffRemedy + "kernel.unprivileged_userns_clone=1"
	case noNamespace && (says("ENOSPC", "No space left") || is("user.max_user_namespaces", "0")):
		advice = switchedOffRemedy + "user.max_user_namespaces=15000"
	case says("kernel does not support user namespaces"):
		advice = "This kernel has no user namespaces. Grade as root, or on another machine."
	case noNamespace:
		advice = "The system does not let this user make namespaces.\n" + containerRemedy
	case says("mount proc", "make / slave", "pivot_root", "setting up uid map", "loopback: Failed"):
		advice = "The system does not let bwrap set up its namespaces.\n" + containerRemedy
	default:
		return fmt.Errorf("the sandbox does not work here: %w", refusal)
	}
	return fmt.Errorf("the sandbox does not work here: %w\n%s", refusal, advice)
}
