// The collector. It marks what the roots lead to, and frees the large objects and whole blocks that
// have no mark. The other cells are swept later, as they are needed.

// The program defines this, to call rt_mark for each of its static references.
static void rt_mark_statics(void);

static struct {
    rt_object **objects; // marked, but not yet looked into
    size_t count, capacity;
    int line; // of the operation that caused the collection
} rt_pending;

RT_CALLED void rt_grow_pending(void) {
    size_t capacity = rt_max(2 * rt_pending.capacity, RT_KIB);
    rt_object **objects = realloc(rt_pending.objects, capacity * sizeof(rt_root));
    if (objects == NULL) {
        rt_memory_refused(rt_heap.live + rt_stack_used(), rt_pending.line);
    }
    rt_pending.objects = objects;
    rt_pending.capacity = capacity;
}

static inline void rt_mark(void *reference) {
    rt_object *object = reference;
    if (object == NULL || rt_is_marked(object)) {
        return;
    }
    object->tag = (object->tag & ~(uint32_t)RT_MARK_MASK) | rt_heap.mark;
    if (rt_pending.count == rt_pending.capacity) {
        rt_grow_pending();
    }
    rt_pending.objects[rt_pending.count++] = object;
}

// rt_trace counts each pending object as live, and marks those that it refers to.
static void rt_trace(void) {
    while (rt_pending.count > 0) {
        rt_object *object = rt_pending.objects[--rt_pending.count];
        const rt_shape *shape = &rt_program.shapes[object->tag >> RT_MARK_BITS];
        size_t length = shape->kind == RT_ARRAY ? (size_t)((rt_array *)object)->length : 1;
        if (shape->kind != RT_NOT_IN_HEAP) {
            rt_heap.live += rt_cost_of(shape, length);
            if (rt_size_of(shape, length) <= RT_MAX_CELL) {
                rt_block_of(object)->live_cells++;
            }
        }
        const char *references = (char *)object + shape->references_at;
        for (size_t i = length * shape->references; i-- > 0;) {
            rt_root reference; // C gives all pointers to structs the same bytes
            memcpy(&reference, &references[i * sizeof reference], sizeof reference);
            rt_mark(reference);
        }
    }
}

// rt_reset_pool leaves all of a pool's blocks in used, with no cell counted as live.
static void rt_reset_pool(rt_pool *pool) {
    if (pool->next != pool->end) {
        memset(pool->next, 0, (size_t)(pool->end - pool->next)); // a sweep will read these tags
    }
    pool->next = pool->end = pool->unswept = NULL;
    while (pool->waiting != NULL) {
        rt_push_block(&pool->used, rt_pop_block(&pool->waiting));
    }
    for (rt_block *block = pool->used; block != NULL; block = block->next) {
        block->live_cells = 0;
    }
}

static void rt_sort_blocks(rt_pool *pool) {
    rt_block *blocks = pool->used;
    pool->used = NULL;
    while (blocks != NULL) {
        rt_block *block = rt_pop_block(&blocks);
        if (block->live_cells == 0) {
            rt_push_block(&rt_heap.empty, block);
        } else if (block->live_cells < rt_cells_in(block)) {
            rt_push_block(&pool->waiting, block);
        } else {
            rt_push_block(&pool->used, block);
        }
    }
}

static void rt_free_large(void) {
    for (rt_large **link = &rt_heap.large; *link != NULL;) {
        rt_large *large = *link;
        if (rt_is_marked(large + 1)) {
            link = &large->next;
        } else {
            *link = large->next;
            free(large);
        }
    }
}

// rt_collect collects the garbage, and tests the memory limit with room for a new object's cost.
RT_CALLED void rt_collect(const rt_root *roots, size_t cost, int line) {
    const size_t pools = sizeof rt_pools / sizeof rt_pools[0];
    for (size_t i = 0; i < pools; i++) {
        rt_reset_pool(&rt_pools[i]);
    }
    rt_heap.mark = rt_heap.mark % RT_MARK_MASK + 1; // a new mark saves clearing the old ones
    rt_heap.live = 0;
    rt_pending.line = line;
    rt_mark_statics();
    rt_trace();
    for (const rt_root *root = rt_stack.roots; root < roots; root++) {
        rt_mark(*root);
        rt_trace();
    }
    for (size_t i = 0; i < pools; i++) {
        rt_sort_blocks(&rt_pools[i]);
    }
    rt_free_large();

    size_t in_use =
        rt_heap.live + rt_heap.variables + rt_stack_used() + rt_roots_used(roots) + cost;
    size_t limit = rt_program.max_memory;
    if (in_use > limit) {
        rt_out_of_memory("live data", line);
    }
    // A collection costs as much as is in use, so wait until as much again is allocated.
    // The wait never falls to nothing, or a program just under the limit would only collect.
    rt_heap.allowance = rt_min(rt_max(in_use / RT_GROWTH_DIVISOR, RT_MIN_GROWTH),
                               rt_max(limit - in_use, limit / 8));
    rt_heap.allocated = 0;
}
