package grade

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"pcat/internal/process"
	"pcat/testsuite/grade/internal/cause"
)

// hints suggest the settings for habits that cannot be allowed for unasked. They go by visible cases alone.
func (t *tool) hints() []string {
	var valid, faulty []verdict
	for _, k := range t.tasks {
		switch {
		case k.origin == FromHidden || k.verdict.status == Skip:
		case k.kind == Valid:
			valid = append(valid, k.verdict)
		default:
			faulty = append(faulty, k.verdict)
		}
	}
	hints := []string{t.hintOfFormat(valid), t.hintOfCode(valid), t.hintOfStrayLines(valid), t.hintOfThrowing(faulty)}
	if len(valid) > 0 && len(where(valid, func(v verdict) bool { return v.status == Pass })) == 0 {
		hints = append(hints, t.hintOfPlaceholders())
	}
	return slices.DeleteFunc(hints, func(hint string) bool { return hint == "" })
}

func where(verdicts []verdict, holds func(verdict) bool) []verdict {
	return slices.DeleteFunc(slices.Clone(verdicts), func(v verdict) bool { return !holds(v) })
}

func (t *tool) hintOfFormat(valid []verdict) string {
	unreadable := where(valid, func(v verdict) bool { return v.Mistake == cause.NoResult })
	if !t.phase.readsSourceOnly() || 2*len(unreadable) <= len(valid) {
		return ""
	}
	return "Your tool takes most valid programs, but does not print what is expected. " +
		"If the course has a format of its own, --verdict-only judges just what it accepts and rejects. " +
		"If it prints other lines too, --ignore-lines REGEXP drops those."
}

func (t *tool) hintOfCode(valid []verdict) string {
	malformed := where(valid, func(v verdict) bool { return v.Mistake == cause.MalformedCode })
	if 2*len(malformed) <= len(valid) || len(malformed) < 2 {
		return ""
	}
	return fmt.Sprintf("Most of your tool's %s is malformed. If it prints other lines too, send those to standard error, "+
		"or drop them with --ignore-lines REGEXP.", t.runner().language())
}

// maxStrayLines is how many of a failure's stray lines are kept, to make a pattern from.
const maxStrayLines = 50

func (t *tool) hintOfStrayLines(valid []verdict) string {
	cluttered := where(valid, func(v verdict) bool { return len(v.strayLines) > 0 })
	if len(cluttered) < min(2, len(valid)) || len(cluttered) == 0 {
		return ""
	}
	option := "--ignore-lines REGEXP drops those that match"
	if pattern := patternFor(cluttered); pattern != "" {
		option = "--ignore-lines " + process.Quote(pattern) + " drops them"
	}
	return fmt.Sprintf("In %d failures the output is right but for extra lines, such as %.40q. If those are allowed, %s.",
		len(cluttered), cmp.Or(cluttered[0].strayLines...), option)
}

var lineStart = regexp.MustCompile(`^(\s|[^\s\w]?[A-Za-z]\w*|[^\s\w]{1,3})`)

// patternFor gives a pattern for the ways in which stray lines start, if there are few.
func patternFor(cluttered []verdict) string {
	const most = 6
	starts := map[string]bool{}
	for _, v := range cluttered {
		for _, line := range v.strayLines {
			start := lineStart.FindString(line)
			switch {
			case line == "":
				starts["$"] = true
				continue
			case start == "":
				return ""
			case start[0] == '(' || start[0] == ')': // as every node of a tree may
				start = start[:1]
			}
			starts[regexp.QuoteMeta(start)] = true
		}
	}
	if len(starts) > most {
		return ""
	}
	return "^(" + strings.Join(slices.Sorted(maps.Keys(starts)), "|") + ")"
}

func (t *tool) hintOfThrowing(faulty []verdict) string {
	counts, commonest := map[string]int{}, ""
	for _, v := range where(faulty, func(v verdict) bool { return v.threw && !v.OnTwin }) {
		name := exceptionName(v.Message)
		if counts[name]++; counts[name] > counts[commonest] {
			commonest = name
		}
	}
	if counts[commonest] < 3 || t.Rules.RejectPattern != nil || t.Rules.Rejection != AnySign {
		return ""
	}
	return fmt.Sprintf("On %d faulty programs your tool throws %.80s, which counts as a crash. If that is how it reports errors, catch it, or give --reject-pattern %s.",
		counts[commonest], commonest, process.Quote(regexp.QuoteMeta(fmt.Sprintf("%.80s", commonest))))
}

func (t *tool) hintOfPlaceholders() string {
	for _, name := range t.madeFiles {
		path := "{dir}/" + strings.Replace(name, "program", "{stem}", 1)
		isNamed := strings.Contains(t.Commands[t.phase]+t.Compile, "{dir}")
		if isNamed || strings.HasPrefix(name, t.fileName()) || name == t.productName(t.fileName()) { // {} serves for the second
			continue
		}
		hint := fmt.Sprintf("Your tool writes %.80s beside its input. A command can name that file as %.80s.", name, path)
		if t.canHaveProduct(t.phase) {
			hint += fmt.Sprintf(" If it holds the result, give --product %.80s.", process.Quote(strings.TrimPrefix(path, "{dir}/")))
		}
		return hint
	}
	return ""
}
