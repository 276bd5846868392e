// Input: numbers with white space between them, in UTF-8 or UTF-16, as any editor saves them.

enum { RT_END = -1, RT_CTRL_Z = 0x1A, RT_MAX_WORD = 64 * RT_KIB, RT_MAX_REAL_LENGTH = 255 };
enum rt_encoding { RT_UNKNOWN, RT_UTF8, RT_UTF16_LITTLE, RT_UTF16_BIG };

static struct {
    enum rt_encoding encoding;
    bool has_ended;
    size_t next, end; // the unread part of buffer
    uint8_t buffer[64 * RT_KIB];
    size_t length;              // of word
    char word[RT_MAX_WORD + 4]; // in UTF-8; the last character may pass the limit
} rt_input;

// rt_await waits until so many bytes are unread, and says whether they came.
RT_CALLED bool rt_await(size_t wanted) {
    while (rt_input.end - rt_input.next < wanted && !rt_input.has_ended) {
        rt_flush(); // so that a prompt is seen
        rt_input.end -= rt_input.next;
        memmove(rt_input.buffer, rt_input.buffer + rt_input.next, rt_input.end);
        rt_input.next = 0;
        ssize_t count = read(STDIN_FILENO, rt_input.buffer + rt_input.end,
                             sizeof rt_input.buffer - rt_input.end);
        if (count >= 0) {
            rt_input.end += (size_t)count;
            rt_input.has_ended = count == 0;
        } else if (!rt_may_retry(STDIN_FILENO, POLLIN)) {
            rt_trouble("read the program's input");
        }
    }
    return rt_input.end - rt_input.next >= wanted;
}

// rt_detect_encoding skips any byte-order mark. Without one, a zero byte shows UTF-16 and its
// order.
static void rt_detect_encoding(void) {
    rt_input.encoding = RT_UTF8;
    if (!rt_await(2)) {
        return;
    }
    const uint8_t *start = rt_input.buffer;
    bool little_mark = start[0] == 0xFF && start[1] == 0xFE;
    bool big_mark = start[0] == 0xFE && start[1] == 0xFF;
    if (little_mark || (start[0] != 0 && start[1] == 0)) {
        rt_input.encoding = RT_UTF16_LITTLE;
    } else if (big_mark || (start[0] == 0 && start[1] != 0)) {
        rt_input.encoding = RT_UTF16_BIG;
    }
    if (little_mark || big_mark) {
        rt_input.next = 2;
    } else if (start[0] == 0xEF && rt_await(3) && start[1] == 0xBB && start[2] == 0xBF) {
        rt_input.next = 3;
    }
}

static int rt_peek_utf16(void) {
    const uint8_t *unit = rt_input.buffer + rt_input.next;
    return rt_input.encoding == RT_UTF16_BIG ? unit[0] << 8 | unit[1] : unit[1] << 8 | unit[0];
}

RT_CALLED int rt_next_utf16(void) {
    enum { HIGH = 0xD800, LOW = 0xDC00, HALF_BITS = 0x3FF, INVALID = 0xFFFD };
    if (!rt_await(2)) {
        bool has_odd_byte = rt_input.next < rt_input.end;
        rt_input.next = rt_input.end;
        return has_odd_byte ? INVALID : RT_END;
    }
    int c = rt_peek_utf16();
    rt_input.next += 2;
    if ((c & ~HALF_BITS) == HIGH && rt_await(2) && (rt_peek_utf16() & ~HALF_BITS) == LOW) {
        c = 0x10000 + ((c - HIGH) << 10) + (rt_peek_utf16() - LOW);
        rt_input.next += 2;
    }
    return HIGH <= c && c <= LOW + HALF_BITS ? INVALID : c;
}

// rt_next_char returns the next byte of UTF-8 or character of UTF-16, or RT_END.
RT_INLINE int rt_next_char(void) {
    int c = RT_END;
    if (RT_RARELY(rt_input.encoding != RT_UTF8)) {
        if (rt_input.encoding == RT_UNKNOWN) {
            rt_detect_encoding();
        }
        if (rt_input.encoding != RT_UTF8) {
            c = rt_next_utf16();
            return c == RT_CTRL_Z && !rt_await(1) ? RT_END : c;
        }
    }
    if (rt_input.next < rt_input.end || rt_await(1)) {
        c = rt_input.buffer[rt_input.next++];
    }
    return c == RT_CTRL_Z && !rt_await(1) ? RT_END : c;
}

// rt_encode_utf8 spells a character that is not ASCII, and returns how many bytes that took.
static size_t rt_encode_utf8(int c, char *to) {
    static const uint8_t first_bits[] = {[2] = 0xC0, [3] = 0xE0, [4] = 0xF0};
    size_t count = c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    for (size_t i = count - 1; i > 0; i--, c >>= 6) {
        to[i] = (char)(0x80 | (c & 0x3F));
    }
    to[0] = (char)(first_bits[count] | c);
    return count;
}

static bool rt_is_space(int c) { return c == ' ' || ('\t' <= c && c <= '\r'); }

static void rt_read_word(const char *wanted, int line) {
    int c;
    do {
        c = rt_next_char();
    } while (rt_is_space(c));
    if (c == RT_END) {
        rt_fail(line, RT_EXIT_ERROR, "input-missing", "READ needs %s, but the input has ended",
                wanted);
    }
    size_t length = 0;
    for (; c != RT_END && !rt_is_space(c); c = rt_next_char()) {
        if (c < 0x80 || rt_input.encoding == RT_UTF8) {
            rt_input.word[length++] = (char)c;
        } else {
            length += rt_encode_utf8(c, rt_input.word + length);
        }
        if (length >= RT_MAX_WORD) {
            rt_fail(line, RT_EXIT_ERROR, "input-malformed",
                    "READ needs %s, but found a word of over 64 KiB", wanted);
        }
    }
    rt_input.word[length] = '\0';
    rt_input.length = length;
}
