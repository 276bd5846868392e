// Package text turns files as people save them into UTF-8 with LF line ends.
//
// It takes a byte-order mark, UTF-16 of either byte order, CRLF, CR and a final
// Ctrl-Z. Bytes that are not UTF-8 pass through, since any are legal in a comment.
package text

import (
	"bufio"
	"bytes"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	byteOrderMark = "\uFEFF"
	ctrlZ         = 0x1A
)

// Decode returns the text of a whole file. The result may share memory with data.
func Decode(data []byte) []byte {
	if decoder := utf16Decoder(data); decoder != nil {
		data, _, _ = transform.Bytes(decoder, data) // it replaces bad input, and never fails
	}
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	data = bytes.TrimSuffix(data, []byte{ctrlZ})
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.Clone(data)
		data = data[:new(lineEnds).unify(data)]
	}
	return data
}

// NewReader is Decode for a stream. It reads nothing until it is read from, and
// never waits for more than a person at a terminal has typed.
func NewReader(r io.Reader) io.Reader { return &reader{raw: r} }

type reader struct {
	raw     io.Reader
	decoded *bufio.Reader // nil until the first Read
	lineEnds
}

func (r *reader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		if err := r.detectEncoding(); err != nil {
			return 0, err
		}
	}
	for {
		n, err := r.decoded.Read(p)
		if n > 0 && p[n-1] == ctrlZ {
			if _, err = r.decoded.Peek(1); err == io.EOF {
				n--
			}
		}
		if n = r.unify(p[:n]); n > 0 || err != nil || len(p) == 0 {
			return n, err
		}
	}
}

func (r *reader) detectEncoding() error {
	in := bufio.NewReader(r.raw)
	first, err := in.Peek(1)
	if err != nil {
		return err
	}
	if first[0] != '\n' || in.Buffered() > 1 { // a lone Enter is all that was typed
		start, _ := in.Peek(2) // a shorter file is not UTF-16
		if decoder := utf16Decoder(start); decoder != nil {
			in = bufio.NewReader(transform.NewReader(in, decoder))
		}
	}
	if c, _, err := in.ReadRune(); err == nil && string(c) != byteOrderMark {
		_ = in.UnreadRune() // cannot fail straight after ReadRune
	}
	r.decoded = in
	return nil
}

// utf16Decoder returns nil unless text that begins with start is UTF-16. Without a
// mark, the zero half of the first character shows the byte order.
func utf16Decoder(start []byte) transform.Transformer {
	if len(start) < 2 {
		return nil
	}
	switch a, b := start[0], start[1]; {
	case a == 0xFF && b == 0xFE, a != 0 && b == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	case a == 0xFE && b == 0xFF, a == 0 && b != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	}
	return nil
}

// lineEnds remembers a CR between two pieces of a stream.
type lineEnds struct{ afterCR bool }

// unify rewrites CRLF and CR in p as LF, and returns the new length.
func (l *lineEnds) unify(p []byte) int {
	if !l.afterCR && bytes.IndexByte(p, '\r') < 0 {
		return len(p)
	}
	n := 0
	for _, c := range p {
		repeated := c == '\n' && l.afterCR
		if l.afterCR = c == '\r'; l.afterCR {
			c = '\n'
		}
		if !repeated {
			p[n] = c
			n++
		}
	}
	return n
}
