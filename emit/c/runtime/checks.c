// The operations that C's own do not match, because they wrap around or can fail.

// Signed overflow is undefined in C, but unsigned arithmetic wraps.
#define RT_ADD(a, b) ((int32_t)((uint32_t)(a) + (uint32_t)(b)))
#define RT_SUB(a, b) ((int32_t)((uint32_t)(a) - (uint32_t)(b)))
#define RT_MUL(a, b) ((int32_t)((uint32_t)(a) * (uint32_t)(b)))

RT_FAILS void rt_zero_divisor(int32_t a, const char *operation, int line) {
    rt_fail(line, RT_EXIT_ERROR, "division-by-zero", "division by zero: %" PRId32 " %s 0", a,
            operation);
}

// C leaves division by -1 undefined too, for the least int.
RT_INLINE bool rt_is_0_or_minus_1(int32_t b) { return (uint32_t)b + 1 <= 1; }

RT_INLINE int32_t rt_div(int32_t a, int32_t b, int line) {
    if (RT_RARELY(rt_is_0_or_minus_1(b))) {
        if (b == 0) {
            rt_zero_divisor(a, RT_IN_CASE("DIV", "div"), line);
        }
        return RT_SUB(0, a);
    }
    return a / b;
}

RT_INLINE int32_t rt_mod(int32_t a, int32_t b, int line) {
    if (RT_RARELY(rt_is_0_or_minus_1(b))) {
        if (b == 0) {
            rt_zero_divisor(a, RT_IN_CASE("MOD", "mod"), line);
        }
        return 0;
    }
    return a % b;
}

RT_FAILS void rt_zero_real_divisor(double a, int line) {
    rt_begin_error(line);
    RT_WRITE("division by zero: ");
    rt_write_real(a);
    RT_WRITE(" / 0.0");
    rt_end_error("division-by-zero", RT_EXIT_ERROR);
}

RT_INLINE double rt_div_real(double a, double b, int line) {
    if (RT_RARELY(b == 0)) {
        rt_zero_real_divisor(a, line);
    }
    return a / b;
}

RT_INLINE uint8_t rt_to_char(int32_t code, int line) {
    if (RT_RARELY(code < 0 || code > UINT8_MAX)) {
        rt_fail(line, RT_EXIT_ERROR, "char-out-of-range",
                "%" PRId32 " is outside 0..255, so it is no character", code);
    }
    return (uint8_t)code;
}

RT_FAILS void rt_bad_index(int64_t index, int64_t low, int64_t high, int line) {
    rt_fail(line, RT_EXIT_ERROR, "index-out-of-bounds",
            "index %" PRId64 " is outside %" PRId64 "..%" PRId64, index, low, high);
}

RT_INLINE void rt_check_range(int64_t index, int64_t low, int64_t high, int line) {
    if (RT_RARELY(index < low || index > high)) {
        rt_bad_index(index, low, high, line);
    }
}

RT_FAILS void rt_nil_record(const char *name, const char *field, int line) {
    rt_fail(line, RT_EXIT_ERROR, "nil-dereference", "%s is NIL, so it has no component %s", name,
            field);
}

RT_INLINE void rt_check_record(const void *record, const char *name, const char *field, int line) {
    if (RT_RARELY(record == NULL)) {
        rt_nil_record(name, field, line);
    }
}

RT_FAILS void rt_bad_element(const rt_array *array, int64_t index, const char *name, int line) {
    if (array == &rt_nil_array) {
        rt_fail(line, RT_EXIT_ERROR, "nil-dereference", "%s is NIL, so it has no elements", name);
    }
    if (array->length == 0) {
        rt_fail(line, RT_EXIT_ERROR, "index-out-of-bounds",
                "index %" PRId64 " is outside the array, which is empty", index);
    }
    rt_bad_index(index, 0, array->length - 1, line);
}

// One comparison is enough: a negative index is huge when it is unsigned, and nil has no elements.
RT_INLINE void rt_check_element(const void *reference, int64_t index, const char *name, int line) {
    const rt_array *array = reference;
    if (RT_RARELY((uint64_t)index >= (uint64_t)array->length)) {
        rt_bad_element(array, index, name, line);
    }
}
