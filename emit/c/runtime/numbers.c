// Reading a number from a word of the input.

enum { RT_MAX_WORD = 64 * RT_KIB, RT_MAX_NUMBER_LENGTH = 255, RT_WORD_SHOWN = 40 };

static struct {
    size_t length;
    char text[RT_MAX_WORD + 1];
} rt_word;

// In each of these functions, need is how a message starts, as in "READ needs a REAL".
RT_FAILS void rt_input_missing(const char *need, int line) {
    rt_fail(line, RT_EXIT_ERROR, "input-missing", "%s, but the input has ended", need);
}

static bool rt_is_space(int c) { return c == ' ' || ('\t' <= c && c <= '\r'); }

RT_INLINE void rt_start_word(const char *need, int line) {
    while (rt_is_space(rt_peek())) {
        rt_text.next++;
    }
    if (rt_peek() == RT_END) {
        rt_input_missing(need, line);
    }
    rt_word.length = 0;
}

// rt_finish_word takes all up to the next white space, or until the word is so long.
RT_INLINE void rt_finish_word(size_t longest) {
    size_t length = rt_word.length;
    for (int c; length < longest && !rt_is_space(c = rt_peek()); rt_text.next++) {
        rt_word.text[length++] = (char)c;
    }
    rt_word.text[length] = '\0';
    rt_word.length = length;
}

RT_FAILS void rt_bad_word(const char *code, const char *need, int line) {
    rt_begin_error(line);
    rt_write_text(need, strlen(need));
    RT_WRITE(", but found \"");
    rt_write_quoted(rt_word.text, rt_min(rt_word.length, RT_WORD_SHOWN));
    if (rt_word.length > RT_WORD_SHOWN) {
        RT_WRITE("...");
    }
    rt_write_char('"');
    rt_end_error(code, RT_EXIT_ERROR);
}

typedef struct {
    bool is_negative;
    size_t length;      // without the sign
    rt_decimal decimal; // its digits stop growing at RT_HUGE
} rt_number;

#define RT_HUGE (UINT64_C(1) << DBL_MANT_DIG)

RT_INLINE rt_number rt_read_number(const char *need, bool may_have_point, int line) {
    rt_start_word(need, line);
    rt_finish_word(RT_MAX_WORD);
    if (rt_word.length == RT_MAX_WORD) {
        rt_fail(line, RT_EXIT_ERROR, "input-malformed", "%s, but found a word of over 64 KiB",
                need);
    }
    const char *word = rt_word.text;
    size_t sign = word[0] == '-' || word[0] == '+';
    rt_number n = {word[0] == '-', rt_word.length - sign, {0, 0}};
    for (size_t i = sign; i < rt_word.length; i++) {
        if ('0' <= word[i] && word[i] <= '9') {
            n.decimal.digits = rt_min(n.decimal.digits * 10 + (uint64_t)(word[i] - '0'), RT_HUGE);
        } else if (word[i] == '.' && i > sign && may_have_point) {
            n.decimal.exponent = -(int)(rt_word.length - i - 1);
            may_have_point = false;
        } else {
            rt_bad_word("input-malformed", need, line);
        }
    }
    if (n.length == 0) {
        rt_bad_word("input-malformed", need, line);
    }
    return n;
}

RT_CALLED int32_t rt_read_int(int line) {
    const char *need = "READ needs an INTEGER";
    rt_number n = rt_read_number(need, false, line);
    int64_t value = n.is_negative ? -(int64_t)n.decimal.digits : (int64_t)n.decimal.digits;
    if (value < INT32_MIN || value > INT32_MAX) {
        rt_bad_word("input-out-of-range", need, line);
    }
    return (int32_t)value;
}

RT_CALLED double rt_read_real(int line) {
    const char *need = "READ needs a REAL";
    rt_number n = rt_read_number(need, true, line);
    if (n.length > RT_MAX_NUMBER_LENGTH) {
        rt_bad_word("input-out-of-range", need, line);
    }
    if (n.decimal.digits == RT_HUGE) {
        return strtod(rt_word.text, NULL);
    }
    return n.is_negative ? -rt_value_of(n.decimal) : rt_value_of(n.decimal);
}
