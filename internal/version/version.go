// Package version says what the tools were built from.
package version

import "runtime/debug"

// release is set by the Makefile, through the linker.
var release string

// String names the release or commit that the tool was built from.
func String() string {
	if release != "" {
		return release
	}
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" && build.Main.Version != "(devel)" {
		return build.Main.Version
	}
	return "(built without version control information)"
}
