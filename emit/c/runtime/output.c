// Output, through a buffer of our own, which is several times faster than printf.

static struct {
    int file;
    bool is_terminal;
    size_t used;
    char buffer[32 * RT_KIB];
} rt_output;

RT_FAILS void rt_trouble(const char *action) {
    fprintf(stderr, "%s: cannot %s: %s\n", rt_program.source_name, action, strerror(errno));
    _exit(RT_EXIT_TROUBLE);
}

// rt_may_retry says whether a failed read or write is worth another try, once the file is ready.
static bool rt_may_retry(int file, short event) {
    struct pollfd awaited = {.fd = file, .events = event};
    if (errno == EAGAIN && poll(&awaited, 1, -1) >= 0) {
        return true;
    }
    return errno == EINTR;
}

RT_CALLED void rt_flush(void) {
    for (size_t done = 0; done < rt_output.used;) {
        ssize_t count = write(rt_output.file, rt_output.buffer + done, rt_output.used - done);
        if (count >= 0) {
            done += (size_t)count;
        } else if (rt_output.file == STDERR_FILENO) {
            break; // there is nowhere left to complain
        } else if (errno == EPIPE) {
            _exit(0); // the reader has all that it wants
        } else if (!rt_may_retry(STDOUT_FILENO, POLLOUT)) {
            rt_trouble("write standard output");
        }
    }
    rt_output.used = 0;
}

RT_CALLED void rt_write_char(uint8_t c) {
    if (rt_output.used == sizeof rt_output.buffer) {
        rt_flush();
    }
    rt_output.buffer[rt_output.used++] = (char)c;
    if (rt_output.is_terminal && c == '\n') {
        rt_flush();
    }
}

RT_CALLED void rt_write_text(const char *text, size_t length) {
    while (length > 0) {
        if (rt_output.used == sizeof rt_output.buffer) {
            rt_flush();
        }
        size_t part = rt_min(length, sizeof rt_output.buffer - rt_output.used);
        memcpy(rt_output.buffer + rt_output.used, text, part);
        rt_output.used += part;
        text += part;
        length -= part;
    }
}

#define RT_WRITE(literal) rt_write_text(literal, sizeof(literal) - 1)

// rt_digits spells n so that it stops at end, and returns where it starts.
static char *rt_digits(uint64_t n, char *end) {
    do {
        *--end = (char)('0' + n % 10);
        n /= 10;
    } while (n > 0);
    return end;
}

RT_CALLED void rt_write_int(int64_t n) {
    char text[24];
    char *end = text + sizeof text;
    char *start = rt_digits((uint64_t)(n < 0 ? -n : n), end);
    if (n < 0) {
        *--start = '-';
    }
    rt_write_text(start, (size_t)(end - start));
}

RT_CALLED void rt_write_bool(bool b) {
    if (b) {
        RT_WRITE("TRUE");
    } else {
        RT_WRITE("FALSE");
    }
}
