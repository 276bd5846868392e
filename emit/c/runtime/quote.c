// Showing bad input in a message, so that every byte can be seen.

// rt_decode_utf8 returns how many bytes the first character takes, or 0 if they are not UTF-8.
static size_t rt_decode_utf8(const uint8_t *text, size_t length, uint32_t *c) {
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    size_t count = text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    if (text[0] < 0xC0 || text[0] >= 0xF8 || count > length) {
        return 0;
    }
    *c = text[0] & (0x7FU >> count);
    for (size_t i = 1; i < count; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
        *c = *c << 6 | (text[i] & 0x3FU);
    }
    bool is_surrogate = 0xD800 <= *c && *c <= 0xDFFF;
    return *c < least[count] || *c > 0x10FFFF || is_surrogate ? 0 : count;
}

// rt_is_invisible knows the spaces, controls and private characters beyond ASCII.
static bool rt_is_invisible(uint32_t c) {
    static const uint32_t ranges[][2] = {
        {0x80, 0xA0},     {0xAD, 0xAD},     {0x61C, 0x61C},   {0x1680, 0x1680}, {0x180E, 0x180E},
        {0x2000, 0x200F}, {0x2028, 0x202F}, {0x205F, 0x206F}, {0x3000, 0x3000}, {0xE000, 0xF8FF},
        {0xFEFF, 0xFEFF}, {0xFFF0, 0xFFFB}, {0xFFFE, 0xFFFF}};
    for (size_t i = 0; i < sizeof ranges / sizeof ranges[0]; i++) {
        if (ranges[i][0] <= c && c <= ranges[i][1]) {
            return true;
        }
    }
    return false;
}

static void rt_write_escape(char letter, uint32_t code, int digits) {
    char text[16];
    rt_write_text(text,
                  (size_t)snprintf(text, sizeof text, "\\%c%0*" PRIx32, letter, digits, code));
}

static void rt_write_quoted_byte(uint8_t c) {
    if (c == '"' || c == '\\' || c == '\a' || c == '\b') {
        rt_write_char('\\');
        rt_write_char(c == '\a' ? 'a' : c == '\b' ? 'b' : c);
    } else if (' ' <= c && c <= '~') {
        rt_write_char(c);
    } else {
        rt_write_escape('x', c, 2);
    }
}

static void rt_write_quoted(const char *text, size_t length) {
    for (size_t i = 0; i < length;) {
        uint32_t c = 0;
        size_t count = rt_decode_utf8((const uint8_t *)text + i, length - i, &c);
        if (count == 0) {
            rt_write_quoted_byte((uint8_t)text[i++]);
            continue;
        }
        if (rt_is_invisible(c)) {
            rt_write_escape('u', c, 4);
        } else {
            rt_write_text(text + i, count);
        }
        i += count;
    }
}
