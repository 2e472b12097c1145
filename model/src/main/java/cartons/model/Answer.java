package cartons.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a solution claims: that waste cannot be avoided, or which shop cartons to buy. The claim may
 * be wrong in any way; judging it is the checker's job. Immutable.
 */
public final class Answer {
  /** The answer {@code -1}: the fridge alone forces waste. */
  public static final Answer IMPOSSIBLE = new Answer(new int[0]);

  private final int[] indices;

  /** Takes over the array. */
  Answer(int[] indices) {
    this.indices = indices;
  }

  /** Fills in a purchase of a known size. Unlike {@link #buying}, it makes no second copy. */
  public static final class Builder {
    private int[] indices;

    /** For a purchase of so many cartons. */
    public Builder(int count) {
      indices = new int[count];
    }

    /** Puts a shop index at a position counted from 0. */
    public void set(int position, int index) {
      indices[position] = index;
    }

    /** The answer. This builder has no positions left afterwards. */
    public Answer build() {
      Answer answer = new Answer(indices);
      indices = new int[0];
      return answer;
    }
  }

  /** Buys the shop cartons with these indices, counted from 1. */
  public static Answer buying(int... indices) {
    return new Answer(indices.clone());
  }

  @SuppressWarnings("ReferenceEquality") // There is only one.
  public boolean isImpossible() {
    return this == IMPOSSIBLE;
  }

  /** The first number printed: how many cartons are bought, or -1. */
  public int count() {
    return isImpossible() ? -1 : indices.length;
  }

  /** The shop index at a position from 0 to {@code count() - 1}. */
  public int index(int position) {
    return indices[position];
  }

  /** A copy of the shop indices; none for {@link #IMPOSSIBLE}. */
  public int[] indices() {
    return indices.clone();
  }

  /** Writes the output format: {@code -1}, or the count and then a line of indices. */
  public void writeTo(OutputStream out) throws IOException {
    RowWriter.write(out, rows());
  }

  private int[][] rows() {
    return isImpossible() ? new int[][] {{-1}} : new int[][] {{indices.length}, indices};
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Answer that && Arrays.deepEquals(rows(), that.rows());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows());
  }

  /** The text that {@link #writeTo} writes. */
  @Override
  public String toString() {
    return RowWriter.text(rows());
  }
}
