//go:build !linux

package sandbox

import (
	"io/fs"
	"os/exec"
)

// These are never called, since New fails on any system but Linux.

func inodeOf(fs.FileInfo) inode { return inode{} }
func inUserNamespace(*exec.Cmd) {}
func freeSpace(string) usage    { return usage{} }
