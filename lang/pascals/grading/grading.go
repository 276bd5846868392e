// Package grading is what the grader knows of Pascal-S.
package grading

import (
	"pcat/internal/syllabus"
	"pcat/lang/pascals/internal/cases"
)

// Syllabus is that of Pascal-S. Only the grader can open it.
var Syllabus = syllabus.Seal(syllabus.Syllabus{
	Cases:      cases.Files,
	Probes:     probes,
	Features:   features,
	Vocabulary: vocabulary,
	PhraseEnds: []string{"begin", "then", "else", "do", "of", "repeat"},
	PadsOutput: true,
	HasIR:      true,
})
