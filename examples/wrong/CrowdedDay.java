import java.util.Scanner;

/** Wrong: gives up when over k fridge cartons share an expiry, though some can be drunk earlier. */
public class CrowdedDay {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    int m = in.nextInt();
    int k = in.nextInt();
    int[] booked = new int[(n + m) / k + 1];
    for (int i = 0; i < n; i++) {
      int expiry = in.nextInt();
      if (expiry < booked.length && ++booked[expiry] > k) {
        System.out.println(-1);
        return;
      }
    }

    int count = 0;
    StringBuilder bought = new StringBuilder();
    for (int index = 1; index <= m; index++) {
      int day = Math.min(in.nextInt(), booked.length - 1);
      while (day >= 0 && booked[day] == k) {
        day--;
      }
      if (day >= 0) {
        booked[day]++;
        count++;
        bought.append(index).append(' ');
      }
    }
    System.out.println(count + "\n" + bought);
  }
}
