// How objects lie in memory. They never move, so the C compiler may keep references in registers.
//
// A small object takes a cell in a block, whose cells are all of one size. A large one comes from
// malloc. collect.c finds the objects that are live, and allocate.c reuses the rest.

// With -DRT_STRESS, every object comes from malloc and is freed as early as can be. An address
// sanitizer then catches a reference that the collector was not told about.
#ifdef RT_STRESS
enum { RT_MAX_CELL = 0, RT_MIN_GROWTH = 0, RT_GROWTH_DIVISOR = 16 };
#else
enum { RT_MAX_CELL = 512, RT_MIN_GROWTH = 256 * RT_KIB, RT_GROWTH_DIVISOR = 1 };
#endif

enum { RT_WORD = 8, RT_BLOCK_SIZE = 32 * RT_KIB, RT_BLOCKS_AT_ONCE = 32 };

// Every object starts with this: an index in rt_program.shapes, and below that a mark.
typedef struct {
    uint32_t tag;
} rt_object;

enum { RT_MARK_BITS = 8, RT_MARK_MASK = (1 << RT_MARK_BITS) - 1 };
#define RT_TAG(shape) ((uint32_t)(shape) << RT_MARK_BITS)

// No element has the type of length, so the compiler knows that a store cannot change it.
typedef struct {
    rt_object object;
    int64_t length;
} rt_array;

// A nil array refers to this, whose shape is 0. A nil record is NULL.
static rt_array rt_nil_array;
#define RT_NIL_ARRAY ((void *)&rt_nil_array)

// A shape is what the collector knows about a type. Its zero value is for rt_nil_array.
typedef struct rt_shape {
    enum { RT_NOT_IN_HEAP, RT_RECORD, RT_ARRAY } kind;
    size_t size; // of a record, or of each element of an array
    size_t cost; // what the memory limit counts for that: the same as the interpreter does
    size_t references_at, references; // they lie together; for an array, how many in each element
} rt_shape;

typedef struct rt_block {
    struct rt_block *next;
    uint32_t cell_size;
    uint32_t live_cells; // at the last collection
} rt_block;

// A pool has the blocks for one size of cell.
typedef struct {
    char *next, *end; // a run of free cells
    char *unswept;    // where to look for the next run in the first block of used, or NULL
    rt_block *used;   // blocks that have been allocated from, or are full
    rt_block *waiting;
} rt_pool;

// This stands before a large object.
typedef struct rt_large {
    struct rt_large *next;
} rt_large;

static rt_pool rt_pools[RT_MAX_CELL / RT_WORD + 1];

static struct {
    rt_block *empty;
    char *fresh, *fresh_end; // blocks that have never been used
    rt_large *large;
    uint32_t mark;    // of the objects that the last collection found; a new object's is 0
    size_t allocated; // bytes, since the last collection
    size_t allowance; // how many may be allocated before the next
    size_t live;      // the cost of what the last collection found
    size_t variables; // bytes in large vectors and structs
} rt_heap;

RT_INLINE size_t rt_whole_words(size_t bytes) { return (bytes + RT_WORD - 1) / RT_WORD * RT_WORD; }

static size_t rt_size_of(const rt_shape *shape, size_t length) {
    return rt_whole_words(shape->kind == RT_ARRAY ? sizeof(rt_array) + length * shape->size
                                                  : shape->size);
}

static size_t rt_cost_of(const rt_shape *shape, size_t length) {
    return RT_WORD + rt_whole_words(length * shape->cost);
}

static char *rt_first_cell(rt_block *block) { return (char *)(block + 1); }

static size_t rt_cells_in(const rt_block *block) {
    return (RT_BLOCK_SIZE - sizeof *block) / block->cell_size;
}

static rt_block *rt_block_of(void *cell) {
    return (void *)((char *)cell - (uintptr_t)cell % RT_BLOCK_SIZE);
}

static bool rt_is_marked(const void *object) {
    uint32_t tag;
    memcpy(&tag, object, sizeof tag);
    return (tag & RT_MARK_MASK) == rt_heap.mark;
}

static void rt_push_block(rt_block **list, rt_block *block) {
    block->next = *list;
    *list = block;
}

static rt_block *rt_pop_block(rt_block **list) {
    rt_block *block = *list;
    *list = block->next;
    return block;
}
