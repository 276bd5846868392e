package cli

import (
	"fmt"
	"runtime/debug"

	"github.com/alecthomas/kong"
)

// release is set by the Makefile, through the linker.
var release string

// Version names the release or commit that the tool was built from.
func Version() string {
	if release != "" {
		return release
	}
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" && build.Main.Version != "(devel)" {
		return build.Main.Version
	}
	return "(built without version control information)"
}

type versionFlag bool

// BeforeReset is kong's earliest hook, so --version works without the required arguments.
func (versionFlag) BeforeReset(app *kong.Kong) error {
	fmt.Fprintln(app.Stdout, app.Model.Name, Version())
	app.Exit(0)
	return nil
}
