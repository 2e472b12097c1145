package cartons.generator.family;

import static cartons.model.Instance.MAX_ROW;

/** The first line of an input: n, m and k, within the problem's limits. */
public record Size(int fridge, int shop, int perDay) {
  /** Throws {@link IllegalArgumentException} for a size outside the limits. */
  public Size {
    if (Math.min(fridge, shop) < 1 || Math.max(fridge, shop) > MAX_ROW) {
      throw new IllegalArgumentException(
          "n and m must be 1 to " + MAX_ROW + ", not " + fridge + " and " + shop);
    }
    if (perDay < 1 || perDay > fridge + shop) {
      throw new IllegalArgumentException(
          "k must be 1 to n + m = " + (fridge + shop) + ", not " + perDay);
    }
  }
}
