// Package fpctest has only tests. They run the Pascal-S suite with Free Pascal, which others wrote,
// and compare its output with the expected output and with our interpreter's.
package fpctest
