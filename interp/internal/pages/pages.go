// Package pages takes memory straight from the system.
//
// Go's own allocator ends the process when the system refuses it, copies a slice to make it longer,
// and gives memory back late. A [Block] reports a refusal, grows without a copy, and shrinks at once.
package pages

// Unit divides the size of every block. It is a whole number of pages on any system.
const Unit = 1 << 20

// A Block is memory that Go's collector does not know of. It must hold no Go pointers, and must be freed.
type Block struct {
	// Ceiling is the most that the block will be asked to hold. Some systems set that many addresses aside.
	Ceiling int

	bytes []byte
}

// Bytes returns the block's memory, which is nil at first. It is good until the block grows or is freed.
func (b *Block) Bytes() []byte { return b.bytes[:len(b.bytes):len(b.bytes)] }

// Resize rounds size up to a [Unit], and makes the block that long. The contents are kept, as far as they fit.
// If the system refuses, the block is left as it was.
func (b *Block) Resize(size int) error {
	size = (max(size, 1) + Unit - 1) / Unit * Unit
	if size == len(b.bytes) {
		return nil
	}
	resized, err := resize(b.bytes, size, max(b.Ceiling, size)+Unit)
	if err == nil {
		b.bytes = resized
	}
	return err
}

// Free gives all the memory back.
func (b *Block) Free() {
	if b.bytes != nil {
		free(b.bytes)
		b.bytes = nil
	}
}
