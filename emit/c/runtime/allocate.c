// Allocation. The program first tries rt_take, which is a comparison and an addition. Only if that
// fails does it store its roots, and call rt_allocate, which may collect.

// rt_take returns a new record from the run of free cells, or NULL.
RT_INLINE void *rt_take(int shape, size_t size) {
    size = rt_whole_words(size);
    if (size > RT_MAX_CELL) {
        return NULL;
    }
    rt_pool *pool = &rt_pools[size / RT_WORD];
    if (RT_RARELY(pool->next == pool->end)) {
        return NULL;
    }
    rt_object *object = (void *)pool->next;
    pool->next += size;
    object->tag = RT_TAG(shape);
    return object;
}

static rt_block *rt_empty_block(void) {
    if (rt_heap.empty != NULL) {
        return rt_pop_block(&rt_heap.empty);
    }
    if (rt_heap.fresh == rt_heap.fresh_end) {
        const size_t size = (size_t)RT_BLOCKS_AT_ONCE * RT_BLOCK_SIZE;
        void *blocks;
        if (posix_memalign(&blocks, RT_BLOCK_SIZE, size) != 0) {
            return NULL;
        }
        rt_heap.fresh = blocks;
        rt_heap.fresh_end = rt_heap.fresh + size;
    }
    rt_heap.fresh += RT_BLOCK_SIZE;
    return (void *)(rt_heap.fresh - RT_BLOCK_SIZE);
}

// rt_sweep finds the next run of unmarked cells in the current block. The run may be empty.
static void rt_sweep(rt_pool *pool, size_t size) {
    const char *end = rt_first_cell(pool->used) + rt_cells_in(pool->used) * size;
    char *cell = pool->unswept;
    while (cell < end && rt_is_marked(cell)) {
        cell += size;
    }
    pool->next = cell;
    while (cell < end && !rt_is_marked(cell)) {
        cell += size;
    }
    pool->end = cell;
    pool->unswept = cell < end ? cell : NULL;
}

// rt_refill gives a pool a new run of free cells, unless the system refuses.
static bool rt_refill(rt_pool *pool, size_t size) {
    while (pool->next == pool->end) {
        if (pool->unswept != NULL) {
            rt_sweep(pool, size);
        } else if (pool->waiting != NULL) {
            rt_push_block(&pool->used, rt_pop_block(&pool->waiting));
            pool->unswept = rt_first_cell(pool->used);
        } else {
            rt_block *block = rt_empty_block();
            if (block == NULL) {
                return false;
            }
            rt_push_block(&pool->used, block);
            block->cell_size = (uint32_t)size;
            pool->next = rt_first_cell(block);
            pool->end = pool->next + rt_cells_in(block) * size;
        }
    }
    rt_heap.allocated += (size_t)(pool->end - pool->next);
    return true;
}

static void *rt_find_room(int shape, size_t size) {
    if (size <= RT_MAX_CELL) {
        return rt_refill(&rt_pools[size / RT_WORD], size) ? rt_take(shape, size) : NULL;
    }
    rt_large *large = malloc(sizeof *large + size);
    if (large == NULL) {
        return NULL;
    }
    large->next = rt_heap.large;
    rt_heap.large = large;
    rt_heap.allocated += size;
    rt_object *object = (void *)(large + 1);
    object->tag = RT_TAG(shape);
    return object;
}

// rt_allocate returns a new object, whose parts must be set before the next allocation.
RT_CALLED void *rt_allocate(int shape, size_t length, const rt_root *roots, int line) {
    size_t size = rt_size_of(&rt_program.shapes[shape], length);
    size_t cost = rt_cost_of(&rt_program.shapes[shape], length);
    if (rt_heap.allocated + cost > rt_heap.allowance) {
        rt_collect(roots, cost, line);
    }
    void *object = rt_find_room(shape, size);
    if (object == NULL) {
        rt_collect(roots, cost, line);
        object = rt_find_room(shape, size);
    }
    if (object == NULL) {
        rt_memory_refused(rt_heap.live + rt_heap.variables + rt_stack_used() + cost, line);
    }
    return object;
}

// RT_COUNT is how many elements a count in a constructor gives.
#define RT_COUNT(count) ((int64_t)((count) > 0 ? (count) : 0))

RT_CALLED void *rt_allocate_array(int shape, int64_t length, const rt_root *roots, int line) {
    if (length > INT32_MAX) {
        rt_fail(line, RT_EXIT_LIMIT, "memory-limit", "an array of %" PRId64 " elements is too long",
                length);
    }
    if (rt_cost_of(&rt_program.shapes[shape], (size_t)length) > rt_program.max_memory) {
        char what[48];
        snprintf(what, sizeof what, "an array of %" PRId64 " elements", length);
        rt_out_of_memory(what, line);
    }
    return rt_allocate(shape, (size_t)length, roots, line);
}

RT_INLINE void *rt_new_array(int shape, size_t element_size, int64_t length, const rt_root *roots,
                             int line) {
    rt_array *array = rt_take(shape, sizeof *array + (size_t)length * element_size);
    if (array == NULL) {
        array = rt_allocate_array(shape, length, roots, line);
    }
    array->length = length;
    return array;
}

// RT_FILL sets the next elements of a new array, and moves next past them.
#define RT_FILL(next, count, value)                                                                \
    do {                                                                                           \
        for (int32_t left = (count); left > 0; left--) {                                           \
            *(next)++ = (value);                                                                   \
        }                                                                                          \
    } while (0)

// rt_new_variable returns zeros for a vector or struct that is too large for the stack.
RT_CALLED __attribute__((malloc)) void *rt_new_variable(size_t size, const char *what, int line) {
    if (size > rt_program.max_memory) {
        rt_out_of_memory(what, line);
    }
    if (size > rt_program.max_memory - rt_heap.variables) {
        rt_out_of_memory("live data", line);
    }
    void *variable = calloc(1, size);
    if (variable == NULL) {
        rt_memory_refused(rt_heap.live + rt_heap.variables + rt_stack_used() + size, line);
    }
    rt_heap.variables += size;
    return variable;
}

RT_CALLED void rt_free_variable(void *variable, size_t size) {
    free(variable);
    rt_heap.variables -= size;
}
