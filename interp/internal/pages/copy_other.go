//go:build !unix && !windows

package pages

// Where the system has no pages to give, as under WebAssembly, Go's allocator stands in.

func resize(block []byte, size, _ int) ([]byte, error) {
	if size <= cap(block) {
		return block[:size], nil
	}
	return append(block, make([]byte, size-len(block))...), nil
}

func free([]byte) {}
