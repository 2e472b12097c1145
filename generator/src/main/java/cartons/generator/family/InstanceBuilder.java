package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

import cartons.model.Instance;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * An instance being made. Families think in slots: slot s is the s-th carton drunk, counted from 0,
 * and falls on day s / k. Cartons in different slots that last until their slot's day all fit.
 */
final class InstanceBuilder {
  final int n;
  final int m;
  final int k;
  final int[] fridge;
  final int[] shop;
  private final long seed;
  private final RandomGenerator random;
  private boolean shuffled = true;

  InstanceBuilder(long seed, Size size) {
    this.n = size.fridge();
    this.m = size.shop();
    this.k = size.perDay();
    this.fridge = new int[n];
    this.shop = new int[m];
    this.seed = seed;
    this.random = new SplitMix(seed);
  }

  int dayOf(int slot) {
    return slot / k;
  }

  /** The day on which the last carton is drunk if the whole shop is bought. */
  int lastDay() {
    return dayOf(n + m - 1);
  }

  /** Uniform from {@code low} to {@code high}, or {@code low} if that range is empty. */
  int between(int low, int high) {
    return high <= low ? low : low + random.nextInt(high - low + 1);
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  /** Consecutive seeds take the choices in turn, seed 0 the first. */
  int inTurn(int... choices) {
    return choices[Math.floorMod(seed, choices.length)];
  }

  void setFridge(IntUnaryOperator expiryAt) {
    Arrays.setAll(fridge, expiryAt);
  }

  void setShop(IntUnaryOperator expiryAt) {
    Arrays.setAll(shop, expiryAt);
  }

  void setBoth(IntUnaryOperator expiryAt) {
    setFridge(expiryAt);
    setShop(expiryAt);
  }

  /**
   * Makes {@code bought} the answer, given k ≤ n + bought. The fridge and that many shop cartons
   * share the first slots at random, each lasting until {@code expiryFor} its slot's day, but never
   * from a full day to beyond the last full day. The rest of the shop expires by that day.
   */
  void plant(int bought, IntUnaryOperator expiryFor) {
    int lastFull = dayOf(n + bought) - 1;
    for (int slot = 0, inFridge = 0; slot < n + bought; slot++) {
      int day = dayOf(slot);
      int expiry = Math.min(expiryFor.applyAsInt(day), day <= lastFull ? lastFull : MAX_EXPIRY);
      if (random.nextInt(n + bought - slot) < n - inFridge) {
        fridge[inFridge++] = expiry;
      } else {
        shop[slot - inFridge] = expiry;
      }
    }
    for (int i = bought; i < m; i++) {
      shop[i] = between(0, lastFull);
    }
  }

  /** Plants an answer near half the shop, so that there is something to choose. */
  void plantSome(IntUnaryOperator expiryFor) {
    plant(between(m / 3, m - m / 3), expiryFor);
  }

  /** Rows are shuffled at the end unless their order is the trap. */
  void keepOrder() {
    shuffled = false;
  }

  Instance finish() {
    return Instance.fridge(arranged(fridge)).shop(arranged(shop)).perDay(k);
  }

  private int[] arranged(int[] row) {
    Arrays.setAll(row, i -> Math.max(0, Math.min(row[i], MAX_EXPIRY)));
    if (shuffled) {
      MathArrays.shuffle(row, random);
    }
    return row;
  }
}
