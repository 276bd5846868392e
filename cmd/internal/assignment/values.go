package assignment

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"pcat/cmd/internal/configfile"

	"github.com/alecthomas/kong"
)

// A configFlag names a TOML file that gives values to the flags that the command line does not.
type configFlag string

// pathKeys are the settings that a file gives relative to its own folder.
var pathKeys = []string{"suite", "hidden", "expose", "keep", "binary", "roster"}

// BeforeResolve is kong's hook for adding a source of values.
func (configFlag) BeforeResolve(command *kong.Context, trace *kong.Path) error {
	return configfile.Load(command, string(command.FlagValue(trace.Flag).(configFlag)), pathKeys)
}

// A duration is a time with a unit, or a number of seconds.
type duration struct{ time.Duration }

func (d *duration) UnmarshalText(text []byte) (err error) {
	spelling := string(text)
	if _, err := strconv.ParseFloat(spelling, 64); err == nil {
		spelling += "s"
	}
	if d.Duration, err = time.ParseDuration(spelling); err != nil || d.Duration < 0 {
		return fmt.Errorf("%q is not a length of time; give seconds, or a unit as in 500ms or 2m", text)
	}
	return nil
}

// A percent is a number, with or without the sign.
type percent float64

func (p *percent) UnmarshalText(text []byte) error {
	number, err := strconv.ParseFloat(strings.TrimSuffix(string(text), "%"), 64)
	*p = percent(number)
	return err
}

// A showFlag is a number of failures, or -1 for all.
type showFlag int

func (n *showFlag) UnmarshalText(text []byte) error {
	count, err := strconv.Atoi(string(text))
	switch {
	case string(text) == "all":
		*n = -1
	case err != nil || count < 1:
		return fmt.Errorf("give a number from 1 up, or all, not %q", text)
	default:
		*n = showFlag(count)
	}
	return nil
}

func (n showFlag) String() string {
	if n < 0 {
		return "all"
	}
	return strconv.Itoa(int(n))
}
