import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Wrong: gives up when over k fridge cartons share an expiry, though some can be drunk earlier. */
public class CrowdedDay {
  private static final InputStream IN = new BufferedInputStream(System.in);

  public static void main(String[] args) throws IOException {
    int n = next();
    int m = next();
    int k = next();
    int days = (n + m) / k + 1; // No later day can be overloaded.
    int[] fridge = new int[n];
    for (int i = 0; i < n; i++) {
      fridge[i] = next();
    }
    Arrays.sort(fridge);
    int[] booked = new int[days];
    for (int i = 0; i < n; i++) {
      if (i >= k && fridge[i - k] == fridge[i]) {
        System.out.println(-1);
        return;
      }
      if (fridge[i] < days) {
        booked[fridge[i]]++;
      }
    }

    int[] earlier = new int[days + 1]; // From day d + 1 towards the latest day with room, plus 1.
    for (int day = 0; day < days; day++) {
      earlier[day + 1] = booked[day] == k ? day : day + 1;
    }
    int count = 0;
    StringBuilder bought = new StringBuilder();
    for (int index = 1; index <= m; index++) {
      int at = Math.min(next() + 1, days);
      while (earlier[at] != at) {
        earlier[at] = earlier[earlier[at]];
        at = earlier[at];
      }
      if (at > 0) {
        earlier[at] = ++booked[at - 1] == k ? at - 1 : at;
        count++;
        bought.append(index).append(' ');
      }
    }
    System.out.println(count + "\n" + bought);
  }

  private static int next() throws IOException {
    int value = 0;
    int digit = IN.read();
    while (digit >= 0 && digit < '0') {
      digit = IN.read();
    }
    for (; digit >= '0'; digit = IN.read()) {
      value = value * 10 + digit - '0';
    }
    return value;
  }
}
