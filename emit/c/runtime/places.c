// Writing a real to so many places. The library rounds a tie to even. To round it away from zero,
// we take all of the real's digits, and round them here.

// An expansion is 0.digits times ten to the power of point. The last digit is not 0, so zero has
// none.
typedef struct {
    int64_t count, point;
    char digits[1200];
} rt_expansion;

// rt_drop_final drops each such digit from the end.
static void rt_drop_final(rt_expansion *e, char digit) {
    while (e->count > 0 && e->digits[e->count - 1] == digit) {
        e->count--;
    }
}

// rt_expand finds the size of a finite x, without its sign.
static rt_expansion rt_expand(double x) {
    rt_expansion e;
    int exponent;
    double fraction = frexp(x, &exponent);
    int enough = 54 + abs(exponent); // each bit, and each doubling or halving, adds at most a digit
    snprintf(e.digits, sizeof e.digits, "%.*e", enough, signbit(fraction) ? -x : x);
    e.point = atoi(strchr(e.digits, 'e') + 1) + 1;
    e.count = 1 + enough;
    memmove(e.digits + 1, e.digits + 2, (size_t)enough); // over the point
    rt_drop_final(&e, '0');
    return e;
}

// rt_digit returns digit i. There are zeros on both sides of those that are held.
static char rt_digit(const rt_expansion *e, int64_t i) {
    return i < 0 || i >= e->count ? '0' : e->digits[i];
}

// rt_keep_digits rounds to so many digits, which may be none or fewer.
static void rt_keep_digits(rt_expansion *e, int64_t count, bool ties_to_even) {
    if (count >= e->count) {
        return;
    }
    bool is_tie = count == e->count - 1 && rt_digit(e, count) == '5';
    bool stays_even = ties_to_even && is_tie && rt_digit(e, count - 1) % 2 == 0;
    bool goes_up = rt_digit(e, count) >= '5' && !stays_even;
    e->count = count < 0 ? 0 : count;
    rt_drop_final(e, goes_up ? '9' : '0');
    if (goes_up && e->count > 0) {
        e->digits[e->count - 1]++;
    } else if (goes_up) {
        e->digits[e->count++] = '1';
        e->point++;
    }
}

// rt_write_places writes a point before digit number point, and so many places after it.
static void rt_write_places(const rt_expansion *e, int64_t point, int64_t places) {
    for (int64_t i = point > 0 ? 0 : point - 1; i < point + places; i++) {
        if (i == point) {
            rt_write_char('.');
        }
        rt_write_char((uint8_t)rt_digit(e, i));
    }
}

static void rt_right_no_number(double x, int32_t width) {
    const char *text = isnan(x) ? "NaN" : x < 0 ? "-Inf" : "Inf";
    rt_align(text, strlen(text), width);
}

RT_CALLED void rt_write_fixed(double x, int32_t width, int32_t digits, bool ties_to_even) {
    if (!isfinite(x)) {
        rt_right_no_number(x, width);
        return;
    }
    int64_t places = digits < 0 ? 0 : digits;
    rt_expansion e = rt_expand(x);
    rt_keep_digits(&e, e.point + places, ties_to_even);
    int64_t length = (e.point > 0 ? e.point : 1) + (places > 0 ? 1 + places : 0);
    rt_repeat(' ', width - length - (signbit(x) ? 1 : 0));
    if (signbit(x)) {
        rt_write_char('-');
    }
    rt_write_places(&e, e.point, places);
}

RT_CALLED void rt_write_float(double x, int32_t width) {
    enum { OVERHEAD = sizeof "-1.e+000" - 1 };
    if (!isfinite(x)) {
        rt_right_no_number(x, width);
        return;
    }
    int64_t places = width > OVERHEAD ? width - OVERHEAD : 1;
    rt_expansion e = rt_expand(x);
    rt_keep_digits(&e, 1 + places, false);
    rt_write_char(signbit(x) ? '-' : ' ');
    rt_write_places(&e, 1, places);
    char exponent[24];
    rt_write_text(exponent,
                  (size_t)snprintf(exponent, sizeof exponent, "e%+04d", (int)e.point - 1));
}
