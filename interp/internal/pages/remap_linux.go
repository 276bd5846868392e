package pages

import "golang.org/x/sys/unix"

// Linux can move pages to other addresses. So nothing is set aside, which would count against ulimit -v.

const (
	readWrite = unix.PROT_READ | unix.PROT_WRITE
	anonymous = unix.MAP_PRIVATE | unix.MAP_ANON

	// Go's run-time system takes memory 4 MiB at a time, and addresses 64 MiB at a time.
	memoryForGo    = 8 << 20
	addressesForGo = 72 << 20
)

func resize(block []byte, size, _ int) ([]byte, error) {
	if size > len(block) {
		kept, err := keepForGo(size)
		if err != nil {
			return nil, err
		}
		defer free(kept)
	}
	if block == nil {
		return unix.Mmap(-1, 0, size, readWrite, anonymous)
	}
	return unix.Mremap(block, size, unix.MREMAP_MAYMOVE)
}

// keepForGo holds some memory while a block grows to the given size. So it is the block
// that is refused first, and never Go, which would die of it. A small block holds only as much again.
func keepForGo(size int) ([]byte, error) {
	kept, err := unix.Mmap(-1, 0, min(size, addressesForGo), unix.PROT_NONE, anonymous)
	if err != nil {
		return nil, err
	}
	if err := unix.Mprotect(kept[:min(size, memoryForGo)], readWrite); err != nil {
		free(kept)
		return nil, err
	}
	return kept, nil
}

func free(block []byte) { _ = unix.Munmap(block) } // it fails only for what was never mapped
