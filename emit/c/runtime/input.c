// Input, in UTF-8 or UTF-16 and with any line ends, as any editor saves it.

enum { RT_END = -1, RT_CTRL_Z = 0x1A };
enum rt_encoding { RT_UNKNOWN, RT_UTF8, RT_UTF16_LITTLE, RT_UTF16_BIG };

static struct {
    enum rt_encoding encoding;
    bool has_ended;
    size_t next, end; // the unread part of buffer
    uint8_t buffer[64 * RT_KIB];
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
    const uint8_t *start = rt_input.buffer;
    bool is_lone_enter = rt_await(1) && rt_input.end == 1 && start[0] == '\n';
    if (is_lone_enter || !rt_await(2)) {
        return;
    }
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
static int rt_next_char(void) {
    if (rt_input.encoding == RT_UNKNOWN) {
        rt_detect_encoding();
    }
    int c = RT_END;
    if (rt_input.encoding != RT_UTF8) {
        c = rt_next_utf16();
    } else if (rt_await(1)) {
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

// What the program sees: UTF-8, in which every line ends with a line feed.
static struct {
    bool is_after_return, is_within_line;
    size_t next, end; // the unread part of buffer
    char buffer[4 * RT_KIB];
} rt_text;

// rt_decode waits for one more character, and says whether it came. Any plain ones that have come
// with it are taken too.
RT_CALLED bool rt_decode(void) {
    int c = rt_next_char();
    if (c == '\n' && rt_text.is_after_return) {
        c = rt_next_char();
    }
    if (c == RT_END && !rt_text.is_within_line) {
        return false;
    }
    rt_text.is_after_return = c == '\r';
    rt_text.buffer[0] = c == RT_END || c == '\r' ? '\n' : (char)c;
    size_t count = 1;
    if (rt_input.encoding != RT_UTF8 && c >= 0x80) {
        count = rt_encode_utf8(c, rt_text.buffer);
    } else if (rt_input.encoding == RT_UTF8 && c != '\r') {
        const uint8_t *raw = rt_input.buffer + rt_input.next;
        size_t most = rt_min(1 + rt_input.end - rt_input.next, sizeof rt_text.buffer);
        for (; count < most && *raw != '\r' && *raw != RT_CTRL_Z; count++) {
            rt_text.buffer[count] = (char)*raw++;
        }
        rt_input.next += count - 1;
    }
    rt_text.next = 0;
    rt_text.end = count;
    rt_text.is_within_line = rt_text.buffer[count - 1] != '\n';
    return true;
}

// rt_peek returns the next byte, or RT_END, and leaves it unread.
RT_INLINE int rt_peek(void) {
    if (RT_RARELY(rt_text.next == rt_text.end) && !rt_decode()) {
        return RT_END;
    }
    return (uint8_t)rt_text.buffer[rt_text.next];
}
