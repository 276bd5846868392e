package grade

import (
	"os"
	"runtime"
	"slices"
	"strings"

	"pcat/sexpr/ast"
)

// environment gives commands a fixed locale, since a JVM writes 0,5 in some, and a shell's messages vary.
// It names the edition only if that is not the default, as that lets our own tools start sooner.
func environment(config Config) []string {
	settings := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(setting, "=")
		return name == "PCAT_EDITION" || name == "LANG" || name == "LANGUAGE" || strings.HasPrefix(name, "LC_")
	})
	if config.Edition != ast.Edition1998 {
		settings = append(settings, "PCAT_EDITION="+config.Edition.String())
	}
	locale := "C.UTF-8"
	if runtime.GOOS == "darwin" { // which may lack that one
		locale = "en_US.UTF-8"
	}
	return append(settings, "PWD="+config.Dir, "LANG="+locale, "LC_ALL="+locale)
}
