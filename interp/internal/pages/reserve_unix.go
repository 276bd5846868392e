//go:build unix && !linux

package pages

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

const anonymous = unix.MAP_PRIVATE | unix.MAP_ANON

func reserve(size int) ([]byte, error) { return unix.Mmap(-1, 0, size, unix.PROT_NONE, anonymous) }

func commit(part []byte) error { return unix.Mprotect(part, unix.PROT_READ|unix.PROT_WRITE) }

// decommit maps empty pages over the old ones, since no advice to drop them works on every system.
func decommit(part []byte) error {
	_, err := unix.MmapPtr(-1, 0, unsafe.Pointer(&part[0]), uintptr(len(part)), unix.PROT_NONE, anonymous|unix.MAP_FIXED)
	return err
}

func free(block []byte) { _ = unix.Munmap(block[:cap(block)]) } // it fails only for what was never mapped
