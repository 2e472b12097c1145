package cartons.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One legal input: when each fridge carton and each shop carton expires, and how many cartons are
 * drunk a day. An expiry is the last day a carton may be drunk, today being day 0. Immutable.
 *
 * <p>Build one as {@code Instance.fridge(1, 0, 1).shop(2, 0).perDay(2)}.
 */
public final class Instance {
  /** The most cartons that the fridge, or the shop, may hold. */
  public static final int MAX_ROW = 1_000_000;

  /** The latest expiry. */
  public static final int MAX_EXPIRY = 10_000_000;

  private final int[] fridge;
  private final int[] shop;
  private final int perDay;

  /** Takes over arrays that the caller has already checked. */
  Instance(int[] fridge, int[] shop, int perDay) {
    this.fridge = fridge;
    this.shop = shop;
    this.perDay = perDay;
  }

  /** The second step of building an instance. */
  public interface NeedsShop {
    NeedsPerDay shop(int... expiries);
  }

  /** The last step of building an instance. */
  public interface NeedsPerDay {
    /**
     * Copies both rows into a new instance.
     *
     * @throws IllegalArgumentException if anything is outside the problem's limits
     */
    Instance perDay(int cartons);
  }

  /** Starts building an instance. */
  public static NeedsShop fridge(int... expiries) {
    return shop -> perDay -> checked(expiries.clone(), shop.clone(), perDay);
  }

  private static Instance checked(int[] fridge, int[] shop, int perDay) {
    require("n", fridge.length, 1, MAX_ROW);
    require("m", shop.length, 1, MAX_ROW);
    require("k", perDay, 1, fridge.length + shop.length);
    for (int[] row : new int[][] {fridge, shop}) {
      for (int expiry : row) {
        require("an expiry", expiry, 0, MAX_EXPIRY);
      }
    }
    return new Instance(fridge, shop, perDay);
  }

  private static void require(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be " + min + " to " + max + ", not " + value);
    }
  }

  /** The statement's n. */
  public int fridgeSize() {
    return fridge.length;
  }

  /** The statement's m. */
  public int shopSize() {
    return shop.length;
  }

  /** The statement's k. */
  public int perDay() {
    return perDay;
  }

  /** All cartons, n + m. */
  public int cartons() {
    return fridge.length + shop.length;
  }

  /** The expiry at a position counted from 0. */
  public int fridgeExpiry(int position) {
    return fridge[position];
  }

  /** The expiry at a position counted from 0; an {@link Answer} counts from 1. */
  public int shopExpiry(int position) {
    return shop[position];
  }

  /** A copy of the fridge row. */
  public int[] fridgeExpiries() {
    return fridge.clone();
  }

  /** A copy of the shop row. */
  public int[] shopExpiries() {
    return shop.clone();
  }

  /** Writes the three lines of the strict input format. */
  public void writeTo(OutputStream out) throws IOException {
    RowWriter.write(out, new int[] {fridge.length, shop.length, perDay}, fridge, shop);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && perDay == that.perDay
        && Arrays.equals(fridge, that.fridge)
        && Arrays.equals(shop, that.shop);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(fridge), Arrays.hashCode(shop), perDay);
  }

  /** The text that {@link #writeTo} writes. */
  @Override
  public String toString() {
    return RowWriter.text(new int[] {fridge.length, shop.length, perDay}, fridge, shop);
  }
}
