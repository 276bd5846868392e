// Package message makes sense of what a tool says about a program, in any wording:
// whether it complains, which lines it blames, and whether it has crashed.
package message

import (
	"regexp"
	"slices"
	"strings"
)

// A Tone is how surely some text reports a fault in the program.
type Tone uint8

// The tones, from least to most sure.
const (
	Silent    Tone = iota // nothing, or only warnings
	Chatter               // some text on standard error
	Complaint             // names a line, or has a word such as "illegal"
	Error                 // starts by calling itself an error
	Diagnosis             // has the form of one: "error" with a line, or "error:"
)

// A Message is what a tool said, without its warnings and quotations of the program.
type Message struct {
	stderr, stdout []string
	whole          string // both, with nothing dropped
}

// maxLength is how much of each end of a stream is examined.
const maxLength = 8 << 10

// Read takes a tool's standard error, and as much of its standard output as is not its product.
func Read(stderr, stdout string) Message {
	stderr, stdout = ends(stderr), ends(stdout)
	return Message{statements(stderr), statements(stdout), stderr + "\n" + stdout}
}

var (
	aside     = regexp.MustCompile(`(?i)\bwarn(ing)?\b|^\W*(info|debug|trace)\b|\b(note|hint|help):`)
	quotation = regexp.MustCompile(`^\s*\d*\s\|`)
	timestamp = regexp.MustCompile(`\b\d\d:\d\d:\d\d\b`)
	noErrors  = regexp.MustCompile(`(?i)\b(0|no|zero|without)( \w+)? (errors?|failures?|failed)\b|\berrors?( \w+)?\s*[:= ]\s*(0|none|false|nil|null)\s*($|[,;.])|\berror-free`)
	errorWord = regexp.MustCompile(`(?i)error\b|\b[1-9]\d*( \w+)? errors\b`)
	heading   = regexp.MustCompile(`(?i)^\W*(\w+[ -]?){0,2}error\b`)
	label     = regexp.MustCompile(`(?i)error\s*[:!\[]`)
	grievance = regexp.MustCompile(`(?i)error|illegal|invalid|expect|undeclared|undefined|unknown|unterminated|mismatch|` +
		`\b(bad|cannot|can't|not|must|missing|wrong|nil|null|zero|bounds?|range|too)\b|fail|fatal|abort|exception|violat|reject`)
)

// statements splits text into lines, dropping each warning with the indented lines below it.
func statements(text string) []string {
	var kept []string
	inAside := false
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, " \t\r\n")
		if line == "" || quotation.MatchString(line) {
			continue
		}
		if line[0] != ' ' && line[0] != '\t' || errorWord.MatchString(line) && !inAside {
			inAside = false
		}
		if at := aside.FindStringIndex(line); at != nil && !errorWord.MatchString(line[:at[0]]) {
			inAside = true
		}
		if !inAside {
			line = ownPlace.ReplaceAllString(timestamp.ReplaceAllString(line, ""), "")
			kept = append(kept, noErrors.ReplaceAllString(line, ""))
		}
	}
	return kept
}

// ends drops the middle of a long text, and any colours.
func ends(text string) string {
	if len(text) > 2*maxLength {
		text = text[:maxLength] + "\n" + text[len(text)-maxLength:]
	}
	if strings.Contains(text, "\x1b") {
		text = colour.ReplaceAllString(text, "")
	}
	return text
}

var colour = regexp.MustCompile(`\x1b\[[0-9;]*[mK]`)

// Tone returns the surest tone of any line.
func (m Message) Tone() Tone {
	tone := Silent
	if len(m.stderr) > 0 {
		tone = Chatter
	}
	for _, line := range slices.Concat(m.stderr, m.stdout) {
		switch namesLine := len(placesIn(line)) > 0; {
		case namesLine && errorWord.MatchString(line), label.MatchString(line):
			return Diagnosis
		case heading.MatchString(line):
			tone = Error
		case namesLine || grievance.MatchString(line):
			tone = max(tone, Complaint)
		}
	}
	return tone
}

// Except returns m without the lines that usual has too: a tool's banner says nothing of a fault.
func (m Message) Except(usual Message) Message {
	return m.without(func(line string) bool {
		return slices.Contains(usual.stderr, line) || slices.Contains(usual.stdout, line)
	})
}

func (m Message) without(isUsual func(line string) bool) Message {
	m.stderr = slices.DeleteFunc(slices.Clone(m.stderr), isUsual)
	m.stdout = slices.DeleteFunc(slices.Clone(m.stdout), isUsual)
	return m
}

// A Habit is what a tool says whatever the program: lines, with their numbers left out.
type Habit map[string]bool

func shape(line string) string { return number.ReplaceAllString(line, "0") }

// HabitOf returns the lines that are in all the messages.
func HabitOf(messages []Message) Habit {
	var common Habit
	for i, m := range messages {
		next := Habit{}
		for _, line := range slices.Concat(m.stderr, m.stdout) {
			if i == 0 || common[shape(line)] {
				next[shape(line)] = true
			}
		}
		common = next
	}
	return common
}

// Beyond returns m without the lines that the tool says out of habit.
func (m Message) Beyond(habit Habit) Message {
	if len(habit) == 0 {
		return m
	}
	return m.without(func(line string) bool { return habit[shape(line)] })
}

// Matches reports whether any line matches pattern, be it a warning or not.
func (m Message) Matches(pattern *regexp.Regexp) bool {
	for line := range strings.Lines(m.whole) {
		if pattern.MatchString(strings.TrimRight(line, "\r\n")) {
			return true
		}
	}
	return false
}
