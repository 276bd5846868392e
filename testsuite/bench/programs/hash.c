#include <stdio.h>
#include <stdlib.h>
typedef struct Entry { int key, count; struct Entry *next; } Entry;
typedef struct { Entry **buckets; int size, used; } Table;
static void grow(Table *t) {
  int size = 2 * t->size + 1;
  Entry **buckets = calloc(size, sizeof *buckets);
  for (int i = 0; i < t->size; i++)
    for (Entry *e = t->buckets[i], *next; e; e = next) {
      int slot = e->key % size;
      next = e->next;
      e->next = buckets[slot];
      buckets[slot] = e;
    }
  free(t->buckets);
  t->buckets = buckets;
  t->size = size;
}
static Entry *entry(Table *t, int key) {
  int slot = key % t->size;
  for (Entry *e = t->buckets[slot]; e; e = e->next)
    if (e->key == key) return e;
  Entry *e = malloc(sizeof *e);
  *e = (Entry){ key, 0, t->buckets[slot] };
  t->buckets[slot] = e;
  if (++t->used > 2 * t->size) grow(t);
  return e;
}
static void drop(Table *t) {
  for (int i = 0; i < t->size; i++)
    for (Entry *e = t->buckets[i], *next; e; e = next) { next = e->next; free(e); }
  free(t->buckets);
}
int main(void) {
  int n, keys, seed = 1, most = 0;
  if (scanf("%d %d", &n, &keys) != 2) return 1;
  Table counts = { calloc(7, sizeof(Entry *)), 7, 0 };
  for (int i = 1; i <= n; i++) {
    seed = (seed * 1021 + 7) % 2000003;
    Entry *found = entry(&counts, seed % keys * 37);
    if (++found->count > most) most = found->count;
  }
  printf("%d %d\n", counts.used, most);
  drop(&counts);
}
