// Writing a real: the fewest digits that read back as the same number, with no exponent.

// A decimal is digits times ten to the power of exponent.
typedef struct {
    uint64_t digits;
    int exponent;
} rt_decimal;

// These are all the powers of ten that a double holds exactly.
enum { RT_EXACT_POWERS = 23 };
static const double rt_powers_of_ten[RT_EXACT_POWERS] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static double rt_value_of(rt_decimal d) {
    if (d.digits < UINT64_C(1) << DBL_MANT_DIG && -RT_EXACT_POWERS < d.exponent &&
        d.exponent <= 0) {
        return (double)d.digits / rt_powers_of_ten[-d.exponent]; // exact numbers, rounded once
    }
    char text[48];
    snprintf(text, sizeof text, "%" PRIu64 "e%d", d.digits, d.exponent);
    return strtod(text, NULL);
}

// rt_round returns the nearest decimal to x that has so many digits.
static rt_decimal rt_round(double x, int count) {
    char text[48];
    snprintf(text, sizeof text, "%.*e", count - 1, x);
    rt_decimal d = {0, 0};
    const char *c = text;
    for (; *c != 'e'; c++) {
        if (*c != '.') {
            d.digits = d.digits * 10 + (uint64_t)(*c - '0');
        }
    }
    d.exponent = atoi(c + 1) - (count - 1);
    return d;
}

// rt_shortest returns the decimal for a positive x. It may have zeros at its end.
static rt_decimal rt_shortest(double x) {
    // At most one decimal of 15 digits reads back as x, and in the usual range arithmetic finds it.
    int count = x < DBL_MIN ? 1 : DBL_DIG;
    if (1e-7 < x && x < 1e15) {
        int places = 0;
        while (x * rt_powers_of_ten[places + 1] < 1e15) {
            places++;
        }
        rt_decimal d = {(uint64_t)(x * rt_powers_of_ten[places] + 0.5), -places};
        if (rt_value_of(d) == x) {
            return d;
        }
        count++;
    }
    for (; count < 17; count++) {
        rt_decimal d = rt_round(x, count);
        double value = rt_value_of(d);
        if (value == x) {
            return d;
        }
        // Above a power of two the doubles are further apart, so the next decimal up may still fit.
        d.digits++;
        if (value < x && rt_value_of(d) == x) {
            return d;
        }
    }
    return rt_round(x, count); // 17 digits are always enough
}

static void rt_write_zeros(int count) {
    for (; count > 0; count--) {
        rt_write_char('0');
    }
}

static void rt_write_decimal(rt_decimal d) {
    for (; d.digits % 10 == 0 && d.exponent < 0; d.exponent++) {
        d.digits /= 10;
    }
    char text[24];
    const char *digits = rt_digits(d.digits, text + sizeof text);
    int count = (int)(text + sizeof text - digits);
    int whole = count + d.exponent; // how many digits stand before the point
    if (d.exponent >= 0) {
        rt_write_text(digits, (size_t)count);
        rt_write_zeros(d.exponent);
        RT_WRITE(".0");
    } else if (whole > 0) {
        rt_write_text(digits, (size_t)whole);
        rt_write_char('.');
        rt_write_text(digits + whole, (size_t)(count - whole));
    } else {
        RT_WRITE("0.");
        rt_write_zeros(-whole);
        rt_write_text(digits, (size_t)count);
    }
}

RT_CALLED void rt_write_real(double x) {
    if (isnan(x)) {
        RT_WRITE("NaN");
        return;
    }
    if (signbit(x)) {
        rt_write_char('-');
        x = -x;
    }
    if (isinf(x)) {
        RT_WRITE("Inf");
    } else if (x == 0) {
        RT_WRITE("0.0");
    } else {
        rt_write_decimal(rt_shortest(x));
    }
}
