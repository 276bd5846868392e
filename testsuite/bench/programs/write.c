#include <stdio.h>
int main(void) {
  int n, seed = 1;
  if (scanf("%d", &n) != 1) return 1;
  printf("%d\n", n);
  for (int i = 1; i <= n; i++) {
    seed = (seed * 1021 + 7) % 2000003;
    printf("%d %.2f\n", seed, seed % 1000 / 2.0 + 0.25);
  }
}
