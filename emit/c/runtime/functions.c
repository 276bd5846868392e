// The functions of a real that can fail. Only sqrt and log need the maths library.

// rt_bad_argument ends the run with a message that has x in the middle.
RT_FAILS void rt_bad_argument(const char *before, double x, const char *after, const char *code,
                              int line) {
    rt_begin_error(line);
    rt_write_text(before, strlen(before));
    rt_write_real(x);
    rt_write_text(after, strlen(after));
    rt_end_error(code, RT_EXIT_ERROR);
}

RT_INLINE double rt_sqrt(double x, int line) {
    if (RT_RARELY(x < 0)) {
        rt_bad_argument("sqrt needs a number of 0 or more, but was given ", x, "", "outside-domain",
                        line);
    }
    return sqrt(x);
}

RT_INLINE double rt_ln(double x, int line) {
    if (RT_RARELY(x <= 0)) {
        rt_bad_argument("ln needs a number above 0, but was given ", x, "", "outside-domain", line);
    }
    return log(x);
}

RT_INLINE int32_t rt_trunc_to_int(double x, int line) {
    if (RT_RARELY(!(INT32_MIN - 1.0 < x && x < INT32_MAX + 1.0))) {
        rt_bad_argument("trunc of ", x, " does not fit an integer", "int-out-of-range", line);
    }
    return (int32_t)x;
}

RT_INLINE int32_t rt_round_to_int(double x, int line) {
    if (RT_RARELY(!(INT32_MIN - 0.5 < x && x < INT32_MAX + 0.5))) {
        rt_bad_argument("round of ", x, " does not fit an integer", "int-out-of-range", line);
    }
    int32_t whole = (int32_t)x;
    double rest = x - whole; // which is exact, as x + 0.5 would not be
    return whole + (rest >= 0.5) - (rest <= -0.5);
}
