#include <stdio.h>
#include <stdlib.h>
typedef struct Body { double x, y, vx, vy, mass; struct Body *next; } Body;
static const double dt = 0.01;
static int visits;
static void attract(Body *a) {
  for (; a; a = a->next)
    for (Body *b = a->next; b; b = b->next) {
      double dx = b->x - a->x, dy = b->y - a->y;
      double pull = dt / (dx * dx + dy * dy + 0.5);
      a->vx += dx * b->mass * pull;
      a->vy += dy * b->mass * pull;
      b->vx -= dx * a->mass * pull;
      b->vy -= dy * a->mass * pull;
    }
}
static void move(Body *b) {
  for (; b; b = b->next) {
    b->x += dt * b->vx;
    b->y += dt * b->vy;
    if (b->x * b->x + b->y * b->y < 4.0) visits++;
  }
}
int main(void) {
  int n, steps;
  Body *bodies = NULL;
  if (scanf("%d %d", &n, &steps) != 2) return 1;
  for (int i = 1; i <= n; i++) {
    Body *b = malloc(sizeof *b);
    *b = (Body){ .x = i % 7 - 3, .y = i % 11 - 5, .mass = 1 + (double)i / n, .next = bodies };
    bodies = b;
  }
  for (int i = 1; i <= steps; i++) {
    attract(bodies);
    move(bodies);
  }
  printf("%d\n", visits);
  while (bodies) { Body *next = bodies->next; free(bodies); bodies = next; }
}
