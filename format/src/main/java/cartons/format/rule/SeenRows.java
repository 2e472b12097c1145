package cartons.format.rule;

import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import cartons.format.number.KeyTable;
import java.util.Arrays;
import java.util.BitSet;

/** Checks that no row comes twice. */
final class SeenRows implements RowCheck {
  private final boolean undirectedEdges;
  private final boolean loops;
  private final KeyTable seen = new KeyTable(0);

  /** Single words are numbered already, so a bit for each will do. */
  private final BitSet seenWords = new BitSet();

  SeenRows() {
    this(false, true);
  }

  /** An undirected edge is the same either way round. */
  SeenRows(boolean undirectedEdges, boolean loops) {
    this.loops = loops;
    this.undirectedEdges = undirectedEdges;
  }

  @Override
  public boolean admits(RuleUse use, long[] values) {
    if (!loops && values[use.names().get(0).id] == values[use.names().get(1).id]) {
      return false;
    }
    return isOneWord(use)
        ? !seenWords.get((int) values[use.last().id])
        : !seen.contains(key(use, values));
  }

  @Override
  public void add(RuleUse use, long[] values) {
    if (isOneWord(use)) {
      seenWords.set((int) values[use.last().id]);
    } else {
      seen.numberOf(key(use, values));
    }
  }

  private static boolean isOneWord(RuleUse use) {
    return use.names().size() == 1 && use.last().isWord();
  }

  /** Seven bits to a byte, so that a key is shorter than the text of its numbers. */
  private byte[] key(RuleUse use, long[] values) {
    long[] numbers = new long[use.names().size()];
    Arrays.setAll(numbers, i -> values[use.names().get(i).id]);
    if (undirectedEdges) {
      Arrays.sort(numbers);
    }
    byte[] key = new byte[10 * numbers.length];
    int length = 0;
    for (long rest : numbers) {
      for (; rest < -64 || rest >= 64; rest >>= 7) {
        key[length++] = (byte) (rest | 0x80);
      }
      key[length++] = (byte) (rest & 0x7F);
    }
    return Arrays.copyOf(key, length);
  }
}
