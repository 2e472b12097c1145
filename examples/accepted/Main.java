import java.io.IOException;

/** Right, in O(n + m). Each day limits the purchase; the latest cartons meet the lowest limit. */
public class Main {
  private static final byte[] BUFFER = new byte[1 << 16];
  private static int at;
  private static int end;

  public static void main(String[] args) throws IOException {
    int n = next();
    int m = next();
    int k = next();
    int horizon = (n + m) / k; // By this day there is room for every carton.
    int[] fridge = new int[horizon + 1];
    int[] shelf = new int[horizon + 1];
    int[] shop = new int[m];
    for (int i = 0; i < n; i++) {
      fridge[Math.min(next(), horizon)]++;
    }
    for (int i = 0; i < m; i++) {
      shop[i] = Math.min(next(), horizon);
      shelf[shop[i]]++;
    }

    int most = m;
    for (int day = 0, room = 0, later = m; day <= horizon; day++) {
      room += k - fridge[day];
      later -= shelf[day];
      if (room < 0) {
        System.out.println(-1);
        return;
      }
      most = Math.min(most, room + later);
    }
    for (int day = horizon, left = most; day >= 0; left -= shelf[day--]) {
      shelf[day] = Math.min(shelf[day], left);
    }

    StringBuilder out = new StringBuilder().append(most).append('\n');
    for (int i = 0; i < m; i++) {
      if (shelf[shop[i]]-- > 0) {
        out.append(i + 1).append(' ');
      }
    }
    System.out.println(out);
  }

  private static int next() throws IOException {
    int c = read();
    while (c < '0') {
      c = read();
    }
    int value = 0;
    for (; c >= '0'; c = read()) {
      value = value * 10 + c - '0';
    }
    return value;
  }

  private static int read() throws IOException {
    if (at >= end) {
      at = 0;
      end = System.in.read(BUFFER);
    }
    return at < end ? BUFFER[at++] : -1;
  }
}
