// Wrong: the run is not reset between tests.
#include <algorithm>
#include <cstdio>

int main() {
  int tests, previous = 0, run = 0;
  scanf("%d", &tests);
  while (tests--) {
    int n, best = 0;
    scanf("%d", &n);
    for (int value; n-- && scanf("%d", &value); previous = value) {
      run = value > previous ? run + 1 : 1;
      best = std::max(best, run);
    }
    printf("%d\n", best);
  }
}
