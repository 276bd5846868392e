#include <stdio.h>
#include <stdlib.h>
static int n;
static int min(int a, int b) { return a < b ? a : b; }
static int cost(int a, int b) { return a != b; }
static int *sequence(int seed) {
  int *s = calloc(n + 1, sizeof *s);
  for (int i = 1; i <= n; i++) {
    seed = (seed * 1021 + 7) % 2000003;
    s[i] = seed % 4;
  }
  return s;
}
int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  int *x = sequence(1), *y = sequence(2), *row = calloc(n + 1, sizeof *row);
  for (int j = 0; j <= n; j++) row[j] = j;
  for (int i = 1; i <= n; i++) {
    int diagonal = row[0];
    row[0] = i;
    for (int j = 1; j <= n; j++) {
      int best = min(min(row[j], row[j - 1]) + 1, diagonal + cost(x[i], y[j]));
      diagonal = row[j];
      row[j] = best;
    }
  }
  printf("%d\n", row[n]);
}
