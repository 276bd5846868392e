// Package grading is what the grader knows of PCAT. Its cases are in testsuite/cases.
package grading

import "pcat/internal/syllabus"

// Syllabus is PCAT's. Only the grader can open it.
var Syllabus = syllabus.Seal(syllabus.Syllabus{
	Respell: respell,
	OnlySpelling: []string{
		"read/across-lines", "read/any-white-space", "read/largest-integer", "read/leading-zeros", "read/long-line",
		"read/much-input", "read/real-past-integer-range", "read/real-with-many-digits", "read/real-with-zeros-after-point",
		"read/real-without-fraction", "read/successive-lines", "read/surplus-input", "read/zero",
		"write/integers", "write/much-output", "write/negative-real-with-zeros",
	},
	Probes:        probes,
	Features:      features,
	FeatureOfWord: featureOfWord,
	Vocabulary:    vocabulary,
	PhraseEnds:    []string{"IS", "BEGIN", "THEN", "ELSE", "DO", "LOOP"},
	HasIR:         true,
})
