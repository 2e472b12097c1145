// Right but quadratic: each carton walks back over every full day to find a free one.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n, m, k;
  scanf("%d %d %d", &n, &m, &k);
  std::vector<int> room((n + m) / k + 1, k), bought;
  for (int i = 1, day; i <= n + m && scanf("%d", &day); i++) {
    day = std::min(day, (n + m) / k);
    while (day >= 0 && room[day] == 0) day--;
    if (day < 0 && i <= n) return puts("-1") < 0;
    if (day >= 0) room[day]--;
    if (day >= 0 && i > n) bought.push_back(i - n);
  }
  printf("%zu\n", bought.size());
  for (int index : bought) printf("%d ", index);
  puts("");
}
