// Package grading is what the grader knows of Pascal-S.
package grading

import (
	"pcat/internal/syllabus"
	"pcat/lang/pascals/cases"
)

// Syllabus is that of Pascal-S.
var Syllabus = syllabus.Syllabus{
	Cases:      cases.Files,
	Probes:     probes,
	Features:   features,
	Vocabulary: vocabulary,
	PhraseEnds: []string{"begin", "then", "else", "do", "of", "repeat"},
	PadsOutput: true,
	HasIR:      true,
}
