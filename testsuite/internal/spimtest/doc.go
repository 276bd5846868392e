// Package spimtest has only tests. They run the output of [pcat/emit/mips] in SPIM, and compare it with the interpreter.
//
// They take a sample unless they are given -all, which takes several minutes.
package spimtest
