// Checking an index that stands for a char or a bool, which the message must show as such.

static void rt_write_index(int64_t index, bool is_char) {
    if (!is_char && (index == 0 || index == 1)) {
        const char *word = index == 1 ? RT_IN_CASE("TRUE", "true") : RT_IN_CASE("FALSE", "false");
        rt_write_text(word, strlen(word));
    } else if (!is_char) {
        rt_write_int(index);
    } else if (index == '\'') {
        RT_WRITE("''''");
    } else if (' ' <= index && index <= '~') {
        const char quoted[] = {'\'', (char)index, '\''};
        rt_write_text(quoted, sizeof quoted);
    } else {
        RT_WRITE("chr(");
        rt_write_int(index);
        rt_write_char(')');
    }
}

RT_FAILS void rt_bad_ordinal(int64_t index, int64_t low, int64_t high, bool is_char, int line) {
    rt_begin_error(line);
    RT_WRITE("index ");
    rt_write_index(index, is_char);
    RT_WRITE(" is outside ");
    rt_write_index(low, is_char);
    RT_WRITE("..");
    rt_write_index(high, is_char);
    rt_end_error("index-out-of-bounds", RT_EXIT_ERROR);
}

RT_INLINE void rt_check_ordinal(int64_t index, int64_t low, int64_t high, bool is_char, int line) {
    if (RT_RARELY(index < low || index > high)) {
        rt_bad_ordinal(index, low, high, is_char, line);
    }
}
