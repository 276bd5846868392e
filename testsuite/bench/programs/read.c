#include <stdio.h>
int main(void) {
  int n, key, sum = 0, above = 0;
  double x;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 1; i <= n; i++) {
    if (scanf("%d %lf", &key, &x) != 2) return 1;
    sum = (sum * 31 + key) % 1000003;
    above += x > 250;
  }
  printf("%d %d\n", sum, above);
}
