// Writing a real to so many places. The library rounds a tie to even. To round it away from zero,
// we take all of the real's digits, and round them here.

enum { RT_GROUP_DIGITS = 9, RT_MOST_DIGITS = 810 }; // 2^53 times 5^1126 has 803

// An expansion is 0.digits times ten to the power of point. The last digit is not 0, so zero has
// none.
typedef struct {
    int64_t count, point;
    char digits[RT_MOST_DIGITS];
} rt_expansion;

// rt_drop_final drops each such digit from the end.
static void rt_drop_final(rt_expansion *e, char digit) {
    while (e->count > 0 && e->digits[e->count - 1] == digit) {
        e->count--;
    }
}

// A large integer is held in groups of nine digits, with the lowest first.
typedef struct {
    int count;
    uint32_t groups[RT_MOST_DIGITS / RT_GROUP_DIGITS];
} rt_integer;

// rt_multiply multiplies n by a factor that fits 32 bits, and adds carry.
static void rt_multiply(rt_integer *n, uint64_t factor, uint64_t carry) {
    enum { BASE = 1000000000 };
    int i = 0;
    for (; i < n->count || carry > 0; i++, carry /= BASE) {
        carry += i < n->count ? n->groups[i] * factor : 0;
        n->groups[i] = (uint32_t)(carry % BASE);
    }
    n->count = i;
}

// rt_expand finds the size of a finite x, without its sign. That is an integer times a power of 2.
// To halve it is to multiply it by 5, and to move the point.
static rt_expansion rt_expand(double x) {
    int twos;
    rt_integer n = {0};
    rt_multiply(&n, 0, (uint64_t)(frexp(x < 0 ? -x : x, &twos) * 0x1p53));
    twos -= DBL_MANT_DIG;
    for (int left = abs(twos); left > 0;) {
        uint64_t factor = 1;
        for (; left > 0 && factor <= UINT32_MAX / 5; left--) {
            factor *= twos < 0 ? 5 : 2;
        }
        rt_multiply(&n, factor, 0);
    }
    rt_expansion e = {0};
    for (int i = n.count - 1; i >= 0; i--) {
        char group[RT_GROUP_DIGITS], *end = group + sizeof group;
        memset(group, '0', sizeof group);
        const char *first = rt_digits(n.groups[i], end);
        size_t length = e.count == 0 ? (size_t)(end - first) : sizeof group;
        memcpy(e.digits + e.count, end - length, length);
        e.count += (int64_t)length;
    }
    e.point = x == 0 ? 1 : e.count + (twos < 0 ? twos : 0);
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
    int64_t exponent = e.point - 1, size = exponent < 0 ? -exponent : exponent;
    rt_write_text(exponent < 0 ? "e-" : "e+", 2);
    rt_repeat('0', (size < 100) + (size < 10));
    rt_write_int(size);
}
