import java.util.Scanner;

/** The largest sum of k neighbours. Wrong: the last window is never looked at. */
public class Wrong {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int k = in.nextInt();
    long[] before = new long[n + 1];
    for (int i = 0; i < n; i++) {
      before[i + 1] = before[i] + in.nextLong();
    }
    long best = before[k];
    for (int start = 1; start + k < n; start++) {
      best = Math.max(best, before[start + k] - before[start]);
    }
    System.out.println(best);
  }
}
