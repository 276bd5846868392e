// Package ctest has only tests. They compile what the C back end writes, and compare its runs with the interpreter's.
package ctest
