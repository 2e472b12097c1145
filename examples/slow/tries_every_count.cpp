// Right but quadratic: tries x = m, m-1, ... in turn, where a binary search would do.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n, m, k;
  scanf("%d %d %d", &n, &m, &k);
  std::vector<int> fridge(n);
  std::vector<std::pair<int, int>> shop(m);
  for (int &expiry : fridge) scanf("%d", &expiry);
  for (int i = 0; i < m; i++) scanf("%d", &shop[i].first), shop[i].second = i + 1;
  std::sort(fridge.begin(), fridge.end());
  std::sort(shop.begin(), shop.end());

  for (int skipped = 0; skipped <= m; skipped++) {
    bool spoils = false;
    for (int f = 0, s = skipped, slot = 0; !spoils && (f < n || s < m); slot++)
      spoils = slot / k > (s == m || (f < n && fridge[f] <= shop[s].first) ? fridge[f++] : shop[s++].first);
    if (spoils) continue;
    printf("%d\n", m - skipped);
    for (int s = skipped; s < m; s++) printf("%d ", shop[s].second);
    return puts("") < 0;
  }
  puts("-1");
}
