#include <stdio.h>
static int digitSum(int x) {
  int sum = 0;
  for (; x > 0; x /= 10) sum += x % 10;
  return sum;
}
int main(void) {
  int n, seed = 1, total = 0;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 1; i <= n; i++) {
    seed = (seed * 1021 + 7) % 2000003;
    total += digitSum(seed);
  }
  printf("%d\n", total);
}
