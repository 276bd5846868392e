package pages

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func reserve(size int) ([]byte, error) {
	start, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE, windows.PAGE_NOACCESS)
	if err != nil {
		return nil, err
	}
	return unsafe.Slice((*byte)(unsafe.Add(nil, start)), size), nil
}

func commit(part []byte) error {
	_, err := windows.VirtualAlloc(address(part), uintptr(len(part)), windows.MEM_COMMIT, windows.PAGE_READWRITE)
	return err
}

func decommit(part []byte) error {
	return windows.VirtualFree(address(part), uintptr(len(part)), windows.MEM_DECOMMIT)
}

func free(block []byte) {
	_ = windows.VirtualFree(address(block), 0, windows.MEM_RELEASE) // it fails only for what was never reserved
}

func address(part []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(part))) }
