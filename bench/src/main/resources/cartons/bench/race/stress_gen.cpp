// The generator of the usual stress loop: one small uniform case for a seed.
#include <cstdio>
#include <cstdlib>
#include <initializer_list>

int main(int, char **argv) {
  srand(atoi(argv[1]));
  int n = 1 + rand() % 12, m = 1 + rand() % 12;
  printf("%d %d %d\n", n, m, 1 + rand() % 2);
  for (int size : {n, m})
    for (int i = 1; i <= size; i++) printf("%d%c", rand() % 16, i < size ? ' ' : '\n');
}
