// Wrong, as no-lookahead is, and it visits all 10^7 days whatever the input.
#include <bits/stdc++.h>
using namespace std;
const int DAYS = 10000001;
int fenwick[DAYS + 1];

int dueBy(int day) {
  int total = 0;
  for (day++; day; day -= day & -day) total += fenwick[day];
  return total;
}

int main() {
  int n, m, k, expiry;
  scanf("%d %d %d", &n, &m, &k);
  while (n--) {
    scanf("%d", &expiry);
    for (expiry++; expiry <= DAYS; expiry += expiry & -expiry) fenwick[expiry]++;
  }
  for (int day = 0; day < DAYS; day++) {
    if (dueBy(day) > (day + 1LL) * k || dueBy(day / 2) > (day / 2 + 1LL) * k) return puts("-1"), 0;
  }
  vector<pair<int, int>> shop(m);
  for (int i = 0; i < m; i++) scanf("%d", &shop[i].first), shop[i].second = i + 1;
  sort(shop.begin(), shop.end());
  vector<int> bought;
  for (auto [day, i] : shop) if (dueBy(day) + (long long)bought.size() < (day + 1LL) * k) bought.push_back(i);
  printf("%d\n", (int)bought.size());
  for (int i : bought) printf("%d ", i);
}
