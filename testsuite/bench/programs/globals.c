#include <stdio.h>
static int n, start, x, length, longest;
static void follow(void) {
  for (x = start, length = 0; x != 1; length++) x = x % 2 == 0 ? x / 2 : 3 * x + 1;
}
int main(void) {
  if (scanf("%d", &n) != 1) return 1;
  for (start = 1; start <= n; start++) {
    follow();
    if (length > longest) longest = length;
  }
  printf("%d\n", longest);
}
