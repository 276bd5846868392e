// The two stacks, and the limit on calls.
//
// The program runs in a thread, whose stack is as large as we ask, whatever ulimit -s says.
// The second stack holds the roots: the references that each active call will still need.
// A procedure that can cause a collection has a parameter, roots, which is where its part starts.
//
// A procedure that can be too deep has a parameter, calls, which is how many more are allowed.
// It tests the stacks only when calls is a multiple of some power of two. Each stack has a margin,
// which is enough for the calls between two tests.

typedef rt_object *rt_root;

static struct {
    uintptr_t start;
    size_t size;
    rt_root *roots;
    size_t roots_size;
} rt_stack;

// This is a function of its own, so that its callers need no frame pointer.
RT_CALLED __attribute__((pure)) size_t rt_stack_used(void) {
    return rt_stack.start - (uintptr_t)__builtin_frame_address(0);
}

static size_t rt_roots_used(const rt_root *roots) {
    return roots == NULL ? 0 : (size_t)(roots - rt_stack.roots) * sizeof(rt_root);
}

RT_CALLED __attribute__((pure, cold)) bool rt_has_no_room(int64_t calls, const rt_root *roots) {
    return calls == 0 || rt_stack_used() > rt_stack.size ||
           rt_roots_used(roots) > rt_stack.roots_size;
}

RT_FAILS void rt_too_deep(int64_t calls, const rt_root *roots, int line) {
    if (calls == 0) {
        rt_fail(line, RT_EXIT_LIMIT, "call-depth-limit",
                "this call is past the limit of %" PRId64 " active calls", rt_program.max_depth);
    }
    size_t used = rt_stack_used() + rt_roots_used(roots);
    if (used < rt_program.max_memory) {
        rt_memory_refused(used + rt_heap.live, line);
    }
    rt_out_of_memory("the call stack with the live data", line);
}

RT_INLINE void rt_check_call(int64_t calls, int64_t period, const rt_root *roots, int line) {
    if (RT_RARELY((calls & (period - 1)) == 0) && rt_has_no_room(calls, roots)) {
        rt_too_deep(calls, roots, line);
    }
}
