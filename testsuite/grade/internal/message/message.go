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
	lines []statement // those of standard error come first
	whole string      // both streams, with nothing dropped
}

// A statement is one line of a message.
type statement struct {
	asSaid   string
	text     string // without times, places in the tool's own source, and phrases such as "0 errors"
	onStderr bool
}

// maxLength is how much of each end of a stream is examined.
const maxLength = 8 << 10

// Read takes a tool's standard error, and as much of its standard output as is not its product.
func Read(stderr, stdout string) Message {
	stderr, stdout = ends(stderr), ends(stdout)
	return Message{append(statements(stderr, true), statements(stdout, false)...), stderr + "\n" + stdout}
}

const grievances = `error|illegal|invalid|expect|undeclared|undefined|unknown|unterminated|mismatch|` +
	`\b(bad|cannot|can't|not|must|missing|wrong|nil|null|zero|bounds?|range|too)\b|fail|fatal|abort|exception|violat|reject`

var (
	aside     = regexp.MustCompile(`(?i)\bwarn(ing)?\b|^\W*(info|debug|trace)\b|\b(note|hint|help):`)
	quotation = regexp.MustCompile(`^\s*\d*\s\|`)
	timestamp = regexp.MustCompile(`\b\d\d:\d\d:\d\d\b`)
	noErrors  = regexp.MustCompile(`(?i)\b(0|no|zero|without)( \w+)? (errors?|failures?|failed)\b|\berrors?( \w+)?\s*[:= ]\s*(0|none|false|nil|null)\s*($|[,;.])|\berror-free`)
	errorWord = regexp.MustCompile(`(?i)error\b|\b[1-9]\d*( \w+)? errors\b`)
	heading   = regexp.MustCompile(`(?i)^\W*(\w+[ -]?){0,2}error\b`)
	label     = regexp.MustCompile(`(?i)error\s*[:!\[]`)
	grievance = regexp.MustCompile(`(?i)` + grievances)
)

// statements splits text into lines, dropping each warning with the indented lines below it.
func statements(text string, onStderr bool) []statement {
	var kept []statement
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
			text := ownPlace.ReplaceAllString(timestamp.ReplaceAllString(line, ""), "")
			kept = append(kept, statement{line, noErrors.ReplaceAllString(text, ""), onStderr})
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
	_, tone := m.surest()
	return tone
}

// Gist returns the first line with the surest tone, as the tool said it. It is empty if the message is Silent.
func (m Message) Gist() string {
	line, _ := m.surest()
	return strings.TrimSpace(line.asSaid)
}

func (m Message) surest() (surest statement, tone Tone) {
	for _, line := range m.lines {
		if its := line.tone(); its > tone {
			surest, tone = line, its
		}
	}
	return surest, tone
}

func (s statement) tone() Tone {
	switch namesLine := len(placesIn(s.text)) > 0; {
	case namesLine && errorWord.MatchString(s.text), label.MatchString(s.text):
		return Diagnosis
	case heading.MatchString(s.text):
		return Error
	case namesLine || grievance.MatchString(s.text):
		return Complaint
	case s.onStderr:
		return Chatter
	}
	return Silent
}

// IsOnStdout reports whether any of standard output is a complaint, or more.
func (m Message) IsOnStdout() bool {
	return m.without(func(line statement) bool { return line.onStderr }).Tone() > Silent
}

// WithoutGrumbles returns m without the lines of standard output that merely
// have a word such as "not": they name no line, and do not call themselves errors.
func (m Message) WithoutGrumbles() Message { return m.without(statement.isGrumble) }

func (s statement) isGrumble() bool {
	return !s.onStderr && s.tone() == Complaint && len(placesIn(s.text)) == 0
}

// standIn is what a tool writes in place of a value that it has not got: one word, or a remark in brackets.
var standIn = regexp.MustCompile(`^\W*\w+\W*$|[\[<({#][^\]>)}]*\b(?i:` + grievances + `)[^\]>)}]*[\]>)}]+$|(?i)printable`)

// WithoutStandIns returns m without the grumbles that look like a program's
// output with a value missing, such as "undefined" or "x = <not a number>".
func (m Message) WithoutStandIns() Message {
	return m.without(func(line statement) bool {
		at := standIn.FindStringIndex(line.text)
		return line.isGrumble() && at != nil && (!grievance.MatchString(line.text[:at[0]]) || strings.Contains(line.text, "printable"))
	})
}

// Except returns m without the lines that other has too: what a tool also says of a valid program says nothing of a fault.
func (m Message) Except(other Message) Message {
	return m.without(func(line statement) bool {
		return slices.ContainsFunc(other.lines, func(same statement) bool { return same.text == line.text })
	})
}

func (m Message) without(isDropped func(statement) bool) Message {
	m.lines = slices.DeleteFunc(slices.Clone(m.lines), isDropped)
	return m
}

// Usual is what a tool says whatever the program: lines, with their numbers left out.
type Usual map[string]bool

func (s statement) shape() string { return number.ReplaceAllString(s.text, "0") }

// UsualIn returns the lines that are in all the messages.
func UsualIn(messages []Message) Usual {
	var common Usual
	for i, m := range messages {
		next := Usual{}
		for _, line := range m.lines {
			if i == 0 || common[line.shape()] {
				next[line.shape()] = true
			}
		}
		common = next
	}
	return common
}

// Beyond returns m without the lines that the tool always says.
func (m Message) Beyond(usual Usual) Message {
	if len(usual) == 0 {
		return m
	}
	return m.without(func(line statement) bool { return usual[line.shape()] })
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
