// Reading a number from a word of the input.

RT_FAILS void rt_bad_word(const char *code, const char *wanted, int line) {
    enum { SHOWN = 40 };
    rt_begin_error(line);
    RT_WRITE("READ needs ");
    rt_write_text(wanted, strlen(wanted));
    RT_WRITE(", but found \"");
    rt_write_quoted(rt_input.word, rt_min(rt_input.length, SHOWN));
    if (rt_input.length > SHOWN) {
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

RT_INLINE rt_number rt_read_number(const char *wanted, bool may_have_point, int line) {
    rt_read_word(wanted, line);
    const char *word = rt_input.word;
    size_t sign = word[0] == '-' || word[0] == '+';
    rt_number n = {word[0] == '-', rt_input.length - sign, {0, 0}};
    for (size_t i = sign; i < rt_input.length; i++) {
        if ('0' <= word[i] && word[i] <= '9') {
            n.decimal.digits = rt_min(n.decimal.digits * 10 + (uint64_t)(word[i] - '0'), RT_HUGE);
        } else if (word[i] == '.' && i > sign && may_have_point) {
            n.decimal.exponent = -(int)(rt_input.length - i - 1);
            may_have_point = false;
        } else {
            rt_bad_word("input-malformed", wanted, line);
        }
    }
    if (n.length == 0) {
        rt_bad_word("input-malformed", wanted, line);
    }
    return n;
}

RT_CALLED int32_t rt_read_int(int line) {
    rt_number n = rt_read_number("an INTEGER", false, line);
    int64_t value = n.is_negative ? -(int64_t)n.decimal.digits : (int64_t)n.decimal.digits;
    if (value < INT32_MIN || value > INT32_MAX) {
        rt_bad_word("input-out-of-range", "an INTEGER", line);
    }
    return (int32_t)value;
}

RT_CALLED double rt_read_real(int line) {
    rt_number n = rt_read_number("a REAL", true, line);
    if (n.length > RT_MAX_REAL_LENGTH) {
        rt_bad_word("input-out-of-range", "a REAL", line);
    }
    if (n.decimal.digits == RT_HUGE) {
        return strtod(rt_input.word, NULL);
    }
    return n.is_negative ? -rt_value_of(n.decimal) : rt_value_of(n.decimal);
}
