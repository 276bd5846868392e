#include <stdio.h>
static int gcd(int a, int b) {
  while (b != 0) {
    int rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}
int main(void) {
  int n, total = 0;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 1; i <= n; i++)
    for (int j = 1; j <= n; j++) total += gcd(i, j);
  printf("%d\n", total);
}
