package testsuite

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A markedLine is a line of a case's program, taken apart from the marker that may end it:
//
//	x := TRUE;  // ERROR type, FIX x := 1;
//	WRITE(x);   // OR HERE
type markedLine struct {
	text    string
	fixed   string    // the line in the twin
	fault   FaultKind // zero unless the marker says ERROR
	blamed  bool      // a correct tool may name this line
	repairs bool      // the marker says FIX
}

var (
	markerStart = regexp.MustCompile(`(?i)[ \t]*// *(ERROR|OR HERE|FIX)\b`)
	marker      = regexp.MustCompile(`^[ \t]*// *(?:ERROR (\w+)|(OR HERE))?,? *(?:(FIX)(?: +(.*?))?)?[ \t]*$`)
)

func parseMarkedLine(line string) (markedLine, error) {
	if !strings.Contains(line, "//") || !markerStart.MatchString(line) {
		return markedLine{text: line, fixed: line}, nil
	}
	at := markerStart.FindStringIndex(line)[0]
	parts := marker.FindStringSubmatch(line[at:])
	if parts == nil {
		return markedLine{}, errors.New(`a marker reads "// ERROR kind, FIX text", "// OR HERE" or "// FIX text"`)
	}
	kind, orHere, fix, repair := parts[1], parts[2], parts[3], parts[4]
	m := markedLine{text: line[:at], fixed: line[:at], blamed: kind != "" || orHere != "", repairs: fix != ""}
	if m.repairs {
		indent := len(line) - len(strings.TrimLeft(line, " \t"))
		m.fixed = strings.TrimRight(line[:indent]+repair, " \t")
	}
	if kind != "" {
		if m.fault = FaultKind(slices.Index(faultKindNames[:], kind)); m.fault < 0 {
			return markedLine{}, fmt.Errorf("unknown kind of fault %q; the kinds are %s", kind, strings.Join(faultKindNames[Lexical:], ", "))
		}
	}
	return m, nil
}

// markedLines takes apart each line of the program.
func (f *caseFile) markedLines() ([]markedLine, error) {
	program := f.sections["program"]
	lines := make([]markedLine, len(program.lines))
	for i, line := range program.lines {
		var err error
		if lines[i], err = parseMarkedLine(line); err != nil {
			return nil, f.errorf(program.start+1+i, "%w", err)
		}
		if lines[i].fault != 0 && slices.ContainsFunc(lines[:i], markedLine.isFaulty) {
			return nil, f.errorf(program.start+1+i, "a second ERROR marker; a case has one fault")
		}
	}
	return lines, f.checkMarkers(lines)
}

func (m markedLine) isFaulty() bool { return m.fault != 0 }

// checkMarkers demands a fault wherever there is a repair, and the reverse.
func (f *caseFile) checkMarkers(lines []markedLine) error {
	first := f.sections["program"].start + 1
	faulty := slices.IndexFunc(lines, markedLine.isFaulty)
	marked := slices.IndexFunc(lines, func(m markedLine) bool { return m.blamed || m.repairs })
	if faulty < 0 && marked >= 0 {
		return f.errorf(first+marked, `a marker, but no line is marked "// ERROR kind"`)
	}
	_, fixesInput := f.sections["fixed input"]
	if faulty >= 0 && !fixesInput && !slices.ContainsFunc(lines, func(m markedLine) bool { return m.repairs }) {
		return f.errorf(first+faulty, `the fault has no repair; add ", FIX" and the line as it should be`)
	}
	return nil
}

// unmark gives the program without its markers, and the fault that they describe, if any.
func (f *caseFile) unmark() ([]byte, *Fault, error) {
	lines, err := f.markedLines()
	if err != nil {
		return nil, nil, err
	}
	program := f.sections["program"]
	var source, twin []byte
	var fault Fault
	for i, m := range lines {
		fault.Kind = max(fault.Kind, m.fault)
		if m.blamed {
			fault.LastLine = lineAfter(source)
			if fault.FirstLine == 0 {
				fault.FirstLine = fault.LastLine
			}
		}
		if source, err = program.appendLine(source, m.text); err == nil {
			twin, err = program.appendLine(twin, m.fixed)
		}
		if err != nil {
			return nil, nil, f.errorf(program.start+1+i, "%w", err)
		}
	}
	if fault.Kind == 0 {
		return source, nil, nil
	}
	if lines[len(lines)-1].blamed && fault.Kind <= Syntax {
		// Tools differ on which line the end of the file is on.
		fault.LastLine = lineAfter(source)
	}
	fault.Twin = &Program{Source: twin}
	return source, &fault, nil
}

// lineAfter gives the number of the line that the byte after text would be on.
func lineAfter(text []byte) int {
	return 1 + bytes.Count(text, []byte("\n")) + bytes.Count(text, []byte("\r")) - bytes.Count(text, []byte("\r\n"))
}
