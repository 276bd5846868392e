// Run-time errors, which print as FILE:LINE: error: message [code].

// rt_begin_error finishes the program's output. What is written next is the message.
RT_CALLED void rt_begin_error(int line) {
    rt_flush();
    rt_output.file = STDERR_FILENO;
    rt_write_text(rt_program.source_name, strlen(rt_program.source_name));
    rt_write_char(':');
    rt_write_int(line);
    RT_WRITE(": error: ");
}

RT_FAILS void rt_end_error(const char *code, int status) {
    RT_WRITE(" [");
    rt_write_text(code, strlen(code));
    RT_WRITE("]\n");
    rt_flush();
    _exit(status);
}

RT_FAILS __attribute__((format(printf, 4, 5))) void rt_fail(int line, int status, const char *code,
                                                            const char *format, ...) {
    rt_begin_error(line);
    rt_flush();
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    rt_end_error(code, status);
}

RT_FAILS void rt_out_of_memory(const char *what, int line) {
    rt_fail(line, RT_EXIT_LIMIT, "memory-limit", "%s needs more than the limit of %s", what,
            rt_program.max_memory_text);
}

RT_FAILS void rt_memory_refused(size_t bytes, int line) {
    rt_fail(line, RT_EXIT_LIMIT, "memory-limit",
            "the system refused the memory for %zuMiB of live data and stack", bytes / RT_MIB + 1);
}

// rt_write_message_char writes a char in a message, where it must not command the terminal.
RT_CALLED void rt_write_message_char(uint8_t c) {
    if (' ' <= c && c <= '~') {
        rt_write_char(c);
    } else if ('\t' <= c && c <= '\r') {
        rt_write_char(' ');
    } else {
        RT_WRITE("\xEF\xBF\xBD"); // the replacement character
    }
}
