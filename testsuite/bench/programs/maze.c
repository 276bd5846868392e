#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
static int side, head, tail, seed = 1, *distance, *queue;
static bool *wall;
static void build(void) {
  for (int y = 1; y < side - 1; y++)
    for (int x = 1; x < side - 1; x++) {
      seed = (seed * 1021 + 7) % 2000003;
      wall[y * side + x] = seed < 500000;
      distance[y * side + x] = -1;
    }
}
static void visit(int cell, int steps) {
  if (!wall[cell] && distance[cell] < 0) {
    distance[cell] = steps;
    queue[tail++] = cell;
  }
}
static int farthest(int start) {
  int cell = start;
  head = tail = 0;
  wall[start] = false;
  visit(start, 0);
  while (head < tail) {
    cell = queue[head++];
    int steps = distance[cell] + 1;
    visit(cell - 1, steps);
    visit(cell + 1, steps);
    visit(cell - side, steps);
    visit(cell + side, steps);
  }
  return distance[cell];
}
int main(void) {
  int rounds, total = 0;
  if (scanf("%d %d", &side, &rounds) != 2) return 1;
  wall = malloc(side * side * sizeof *wall);
  distance = malloc(side * side * sizeof *distance);
  queue = malloc(side * side * sizeof *queue);
  for (int cell = 0; cell < side * side; cell++) { wall[cell] = true; distance[cell] = -1; }
  while (rounds--) {
    build();
    total += farthest(side / 2 * side + side / 2);
  }
  printf("%d\n", total);
  free(wall); free(distance); free(queue);
}
