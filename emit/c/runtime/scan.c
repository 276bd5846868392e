// Reading within a line: scan, skipline, skipspace, eoln and eof.

RT_INLINE bool rt_eof(void) { return rt_peek() == RT_END; }

RT_INLINE bool rt_eoln(void) { return rt_eof() || rt_peek() == '\n'; }

RT_CALLED uint8_t rt_scan_char(int line) {
    int c = rt_peek();
    if (c == RT_END) {
        rt_input_missing("read needs a character", line);
    }
    rt_text.next++;
    return c == '\n' ? ' ' : (uint8_t)c;
}

RT_CALLED void rt_skip_line(int line) {
    if (rt_eof()) {
        rt_input_missing("read needs a line", line);
    }
    while (!rt_eoln()) {
        rt_text.next++;
    }
    rt_text.next++;
}

// rt_skip_space says whether it passed the last of the input.
RT_CALLED bool rt_skip_space(void) {
    bool had_ended = rt_eof();
    while (rt_is_space(rt_peek())) {
        rt_text.next++;
    }
    return !had_ended && rt_eof();
}

// rt_take_either adds the next byte to the word if it is a or b, and says whether it was.
static bool rt_take_either(int a, int b) {
    if (rt_peek() != a && rt_peek() != b) {
        return false;
    }
    rt_word.text[rt_word.length++] = rt_text.buffer[rt_text.next++];
    return true;
}

// rt_take_digits says whether there were any. It gives up once the word is too long for a number.
static bool rt_take_digits(void) {
    size_t before = rt_word.length;
    while (rt_word.length <= RT_MAX_NUMBER_LENGTH && '0' <= rt_peek() && rt_peek() <= '9') {
        rt_word.text[rt_word.length++] = rt_text.buffer[rt_text.next++];
    }
    return rt_word.length > before;
}

// rt_scan_number returns as much of the input as looks like a number.
static const char *rt_scan_number(const char *need, bool is_real, int line) {
    rt_start_word(need, line);
    rt_take_either('+', '-');
    bool is_number = rt_take_digits();
    if (is_number && is_real) {
        if (rt_take_either('.', '.')) {
            rt_take_digits();
        }
        if (rt_take_either('e', 'E')) {
            rt_take_either('+', '-');
            is_number = rt_take_digits();
        }
    }
    if (rt_word.length > RT_MAX_NUMBER_LENGTH) {
        rt_bad_word("input-out-of-range", need, line);
    }
    if (!is_number) {
        rt_finish_word(RT_WORD_SHOWN + 1);
        rt_bad_word("input-malformed", need, line);
    }
    rt_word.text[rt_word.length] = '\0';
    return rt_word.text;
}

RT_CALLED int32_t rt_scan_int(int line) {
    const char *need = "read needs an integer";
    long long n = strtoll(rt_scan_number(need, false, line), NULL, 10);
    if (n < INT32_MIN || n > INT32_MAX) {
        rt_bad_word("input-out-of-range", need, line);
    }
    return (int32_t)n;
}

RT_CALLED double rt_scan_real(int line) {
    const char *need = "read needs a real";
    double x = strtod(rt_scan_number(need, true, line), NULL);
    if (isinf(x)) {
        rt_bad_word("input-out-of-range", need, line);
    }
    return x;
}
