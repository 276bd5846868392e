#include <stdio.h>
#include <stdlib.h>
static int max(int a, int b) { return a > b ? a : b; }
static int pack(int n, int capacity) {
  int *previous = calloc(capacity + 1, sizeof *previous), *current = calloc(capacity + 1, sizeof *current);
  int seed = 1;
  for (int i = 1; i <= n; i++) {
    seed = (seed * 1021 + 7) % 2000003;
    int weight = seed % 97 + 1, value = seed % 1000;
    for (int room = 0; room <= capacity; room++)
      current[room] = room < weight ? previous[room] : max(previous[room], previous[room - weight] + value);
    int *spare = previous; previous = current; current = spare;
  }
  int best = previous[capacity];
  free(previous); free(current);
  return best;
}
int main(void) {
  int items, limit;
  if (scanf("%d %d", &items, &limit) != 2) return 1;
  printf("%d\n", pack(items, limit));
}
