#include <stdio.h>
#include <stdlib.h>
typedef struct Cell { int key; struct Cell *next; } Cell;
static Cell *cell(int key, Cell *next) {
  Cell *c = malloc(sizeof *c);
  c->key = key; c->next = next;
  return c;
}
int main(void) {
  int n, seed = 1, sum = 0;
  Cell *head = cell(-1, NULL), *result = NULL;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 1; i <= n; i++) {
    Cell *list = head;
    seed = (seed * 1021 + 7) % 2000003;
    while (list->next && list->next->key < seed) list = list->next;
    list->next = cell(seed, list->next);
  }
  for (Cell *c = head->next; c; c = c->next) result = cell(c->key, result);
  for (; result; result = result->next) sum = (sum * 31 + result->key) % 1000003;
  printf("%d\n", sum);
}
