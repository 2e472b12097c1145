// Wrong: it gives up when more than k fridge cartons share an expiry.
#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, m, k;
  scanf("%d %d %d", &n, &m, &k);
  vector<pair<int, int>> shop(m);
  map<int, int> onDay;
  for (int i = 0, expiry; i < n; i++) {
    scanf("%d", &expiry);
    if (++onDay[expiry] > k) return puts("-1"), 0;
  }
  for (int i = 0; i < m; i++) scanf("%d", &shop[i].first), shop[i].second = i + 1;
  sort(shop.begin(), shop.end());
  vector<int> bought;
  int day = 0;
  for (auto [expiry, index] : shop) {
    while (day <= expiry && onDay[day] == k) day++;
    if (day <= expiry) onDay[day]++, bought.push_back(index);
  }
  printf("%zu\n", bought.size());
  for (int index : bought) printf("%d ", index);
}
