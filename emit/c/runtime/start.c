// Starting and ending a run.

// The program defines this, to call its main procedure.
static void rt_run(rt_root *roots);

static void *rt_thread(void *unused) {
    (void)unused;
    rt_stack.start = (uintptr_t)__builtin_frame_address(0);
    rt_run(rt_stack.roots);
    rt_flush();
    _exit(0);
}

// rt_share returns a part of the memory that ulimit allows, so that the stacks leave some for the
// heap.
static size_t rt_share(size_t divisor) {
    struct rlimit all, data;
    if (getrlimit(RLIMIT_AS, &all) != 0 || getrlimit(RLIMIT_DATA, &data) != 0) {
        return SIZE_MAX;
    }
    return rt_min(all.rlim_cur, data.rlim_cur) / divisor;
}

// rt_try_run returns only if the system refuses stacks of the sizes in rt_stack.
static void rt_try_run(void) {
    size_t size = (rt_stack.size + rt_program.stack_margin) / RT_MIB * RT_MIB + RT_MIB;
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) {
        return;
    }
    rt_stack.roots = malloc(rt_stack.roots_size + rt_program.roots_margin + sizeof(rt_root));
    pthread_t thread;
    if (rt_stack.roots != NULL && pthread_attr_setstacksize(&attributes, size) == 0 &&
        pthread_create(&thread, &attributes, rt_thread, NULL) == 0) {
        pthread_join(thread, NULL);
    }
    free(rt_stack.roots);
    pthread_attr_destroy(&attributes);
}

static void rt_prepare_heap(void) {
    rt_heap.allowance = rt_min(RT_MIN_GROWTH, rt_program.max_memory);
#ifdef __GLIBC__
    // What a collection frees is soon needed again, and getting it back from the system is slow.
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, 32 * RT_MIB);
    mallopt(M_TRIM_THRESHOLD, 64 * RT_MIB);
#endif
}

int main(void) {
    signal(SIGPIPE, SIG_IGN); // rt_flush deals with a closed pipe
    rt_output.file = STDOUT_FILENO;
    rt_output.is_terminal = isatty(STDOUT_FILENO);
    rt_prepare_heap();

    // The system gives a stack real memory only as the program reaches it.
    rt_stack.size = rt_min(rt_program.stack_size, rt_share(2));
    rt_stack.roots_size = rt_min(rt_program.roots_size, rt_share(8));
    for (;;) {
        rt_try_run();
        if (rt_stack.size < RT_MIB && rt_stack.roots_size < RT_MIB) {
            rt_memory_refused(rt_stack.size + rt_program.stack_margin, rt_program.line);
        }
        rt_stack.size /= 2;
        rt_stack.roots_size /= 2;
    }
}
