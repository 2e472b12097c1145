import java.util.Arrays;
import java.util.Scanner;

/** The largest sum of k neighbours, by adding up every window. */
public class Brute {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    long[] a = new long[in.nextInt()];
    int k = in.nextInt();
    Arrays.setAll(a, i -> in.nextLong());
    long best = Long.MIN_VALUE;
    for (int start = 0; start + k <= a.length; start++) {
      best = Math.max(best, Arrays.stream(a, start, start + k).sum());
    }
    System.out.println(best);
  }
}
