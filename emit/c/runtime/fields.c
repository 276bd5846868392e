// Writing an item at the right of a field.

static void rt_repeat(uint8_t c, int64_t count) {
    for (; count > 0; count--) {
        rt_write_char(c);
    }
}

static void rt_align(const char *text, size_t length, int32_t width) {
    rt_repeat(' ', width - (int64_t)length);
    rt_write_text(text, length);
}

RT_CALLED void rt_right_text(const char *text, size_t length, int32_t width) {
    rt_align(text, rt_min(length, width < 0 ? 0 : (size_t)width), width);
}

RT_CALLED void rt_right_char(uint8_t c, int32_t width) {
    rt_repeat(' ', (int64_t)width - 1);
    rt_write_char(c);
}

RT_CALLED void rt_right_int(int64_t n, int32_t width) {
    int64_t length = n < 0 ? 2 : 1;
    for (int64_t rest = n / 10; rest != 0; rest /= 10) {
        length++;
    }
    rt_repeat(' ', width - length);
    rt_write_int(n);
}
