// Right, but its time is the square of the largest expiry.
#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, m, k, expiry, last = 0;
  scanf("%d %d %d", &n, &m, &k);
  vector<int> due(10000001);
  vector<pair<int, int>> shop(m);
  while (n--) scanf("%d", &expiry), due[expiry]++, last = max(last, expiry);
  for (int i = 0; i < m; i++) scanf("%d", &expiry), shop[i] = {expiry, i + 1}, last = max(last, expiry);
  vector<long long> room(last + 2, LLONG_MAX);
  for (int day = last; day >= 0; day--) {
    room[day] = min(room[day + 1], (day + 1LL) * k - accumulate(due.begin(), due.begin() + day + 1, 0LL));
  }
  if (room[0] < 0) return puts("-1"), 0;
  sort(shop.begin(), shop.end());
  vector<int> bought;
  for (auto [day, i] : shop) if ((long long)bought.size() < room[day]) bought.push_back(i);
  printf("%d\n", (int)bought.size());
  for (int i : bought) printf("%d ", i);
}
