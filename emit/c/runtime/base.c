// What the run-time system needs from the compiler, the system and the program.

// Each real operation is rounded on its own, so a multiplication is never fused with an addition.
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#else
#pragma GCC optimize("fp-contract=off")
#endif

#define _POSIX_C_SOURCE 200809L

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

_Static_assert(sizeof(size_t) == 8, "the run-time system needs a 64-bit machine");

#define RT_INLINE static inline __attribute__((always_inline, unused))
#define RT_CALLED static __attribute__((noinline, unused))
#define RT_FAILS static __attribute__((noinline, unused, cold, noreturn))
#define RT_RARELY(condition) __builtin_expect(!!(condition), 0)

enum { RT_KIB = 1 << 10, RT_MIB = 1 << 20 };
enum { RT_EXIT_TROUBLE = 2, RT_EXIT_ERROR = 3, RT_EXIT_LIMIT = 4 };

// What the back end knows about the program. It defines rt_program further down.
struct rt_facts {
    const char *source_name;
    int line;            // where the main program starts
    bool has_lower_case; // in messages
    int64_t max_depth;
    size_t max_memory;
    const char *max_memory_text;
    size_t stack_size, stack_margin; // in bytes; see stack.c
    size_t roots_size, roots_margin;
    const struct rt_shape *shapes;
};

static const struct rt_facts rt_program;

#define RT_IN_CASE(upper, lower) (rt_program.has_lower_case ? lower : upper)

static inline size_t rt_min(size_t a, size_t b) { return a < b ? a : b; }
static inline size_t rt_max(size_t a, size_t b) { return a > b ? a : b; }
