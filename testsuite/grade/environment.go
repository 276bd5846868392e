package grade

import (
	"os"
	"runtime"
	"slices"
	"strings"

	"pcat/internal/envvar"
)

// environment gives commands a fixed locale, since a JVM writes 0,5 in some, and a shell's messages vary.
func environment(config Config) []string {
	settings := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		name, _, _ := strings.Cut(setting, "=")
		return slices.Contains([]string{envvar.Edition, envvar.Language, envvar.Dialect, "LANG", "LANGUAGE"}, name) || strings.HasPrefix(name, "LC_")
	})
	settings = append(settings, config.subjectSettings()...)
	locale := "C.UTF-8"
	if runtime.GOOS == "darwin" { // which may lack that one
		locale = "en_US.UTF-8"
	}
	return append(settings, "PWD="+config.Dir, "LANG="+locale, "LC_ALL="+locale)
}
