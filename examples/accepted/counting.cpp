// Right, in O(n + m). Each day limits the purchase; the latest cartons meet the lowest limit.
#include <algorithm>
#include <cstdio>
#include <vector>

static int next() {
  int value = 0, c = getchar();
  while (c < '0') c = getchar();
  for (; c >= '0'; c = getchar()) value = value * 10 + c - '0';
  return value;
}

int main() {
  int n = next(), m = next(), k = next();
  int horizon = (n + m) / k;  // By this day there is room for every carton.
  std::vector<int> fridge(horizon + 1), shelf(horizon + 1), shop(m);
  while (n--) fridge[std::min(next(), horizon)]++;
  for (int &day : shop) shelf[day = std::min(next(), horizon)]++;

  int most = m, room = 0, later = m;
  for (int day = 0; day <= horizon; day++) {
    room += k - fridge[day];
    later -= shelf[day];
    if (room < 0) return puts("-1") < 0;
    most = std::min(most, room + later);
  }
  for (int day = horizon, left = most; day >= 0; left -= shelf[day--])
    shelf[day] = std::min(shelf[day], left);

  printf("%d\n", most);
  for (int i = 0; i < m; i++)
    if (shelf[shop[i]]-- > 0) printf("%d ", i + 1);
  puts("");
}
