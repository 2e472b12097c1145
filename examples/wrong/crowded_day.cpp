// Wrong: gives up when more than k fridge cartons share an expiry, though some can be drunk earlier.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n, m, k;
  scanf("%d %d %d", &n, &m, &k);
  std::vector<int> room(n + m + 1, k), bought;
  for (int day; n-- && scanf("%d", &day);)
    if (day < (int)room.size() && --room[day] < 0) return puts("-1") < 0;

  std::vector<std::pair<int, int>> shop(m);
  for (int i = 0; i < m; i++) scanf("%d", &shop[i].first), shop[i].second = i + 1;
  std::sort(shop.begin(), shop.end());
  int today = 0;
  for (auto [expiry, index] : shop) {
    while (room[today] == 0) today++;
    if (today <= expiry) room[today]--, bought.push_back(index);
  }
  printf("%zu\n", bought.size());
  for (int index : bought) printf("%d ", index);
  puts("");
}
