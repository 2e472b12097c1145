package cartons.format;

import java.util.Arrays;
import java.util.BitSet;

/** What a {@link Structure} has seen of the rows of one repeat. */
final class RowsSoFar {
  private final Structure structure;
  private final Values values;
  private final KeyTable seen = new KeyTable(0);

  /** Single words are numbered already, so a bit for each will do. */
  private final BitSet seenWords = new BitSet();

  /** For each vertex, one nearer the leader of its component, plus one; 0 for a leader. */
  private final int[] joined;

  private int components;
  private boolean any;
  private long previous;

  /** No more vertices are kept than the rows could join, and one to tell that they could not. */
  RowsSoFar(Structure structure, long vertices, int rows, Values values) {
    this.structure = structure;
    this.values = values;
    this.components = (int) Math.max(0, Math.min(vertices, rows + 2L));
    this.joined = new int[components];
  }

  /** Whether a row with these values, by the ids of their names, can come next. */
  boolean admits(Structure.Tuple tuple, long[] known) {
    long last = known[tuple.last.id];
    return switch (structure.kind()) {
      case DISTINCT, PERMUTATION ->
          tuple.isOneWord() ? !seenWords.get((int) last) : !seen.contains(key(tuple, known));
      case SIMPLE ->
          known[tuple.names.get(0).id] != known[tuple.names.get(1).id]
              && !seen.contains(key(tuple, known));
      case SORTED, INCREASING -> {
        int order =
            tuple.last.isWord() && any
                ? values.spell(tuple.last, last).compareTo(values.spell(tuple.last, previous))
                : Long.compare(last, previous);
        yield !any || order > 0 || (order == 0 && structure.kind() == Structure.Kind.SORTED);
      }
      case TREE -> leader(tuple, 0, known) != leader(tuple, 1, known);
      case CONNECTED -> true;
    };
  }

  void add(Structure.Tuple tuple, long[] known) {
    any = true;
    previous = known[tuple.last.id];
    if (structure.spans()) {
      int a = leader(tuple, 0, known);
      int b = leader(tuple, 1, known);
      if (a != b && Math.min(a, b) >= 0) {
        joined[a] = b + 1;
        components--;
      }
    } else if (tuple.isOneWord()) {
      seenWords.set((int) previous);
    } else if (!structure.isOrder()) {
      seen.numberOf(key(tuple, known));
    }
  }

  boolean isComplete() {
    return components <= 1;
  }

  /** What an order leaves to the next number, with so many rows to come after it. */
  Range narrow(Range range, long rowsAfter) {
    if (!structure.isOrder()) {
      return range;
    }
    long step = structure.kind() == Structure.Kind.INCREASING ? 1 : 0;
    return range.within(
        new Range(
            any ? Range.sum(previous, step) : range.low(),
            Range.sum(range.high(), -step * rowsAfter)));
  }

  /** Seven bits to a byte, so that a key is shorter than the text of its numbers. */
  private byte[] key(Structure.Tuple tuple, long[] known) {
    long[] numbers = new long[tuple.names.size()];
    Arrays.setAll(numbers, i -> known[tuple.names.get(i).id]);
    if (structure.kind() == Structure.Kind.SIMPLE) {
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

  /** Negative for a vertex that is not kept. */
  private int leader(Structure.Tuple tuple, int end, long[] known) {
    long number = known[tuple.names.get(end).id] - tuple.firstVertex();
    if (number < 0 || number >= joined.length) {
      return -1 - end;
    }
    int vertex = (int) number;
    for (int above; (above = joined[vertex] - 1) >= 0; vertex = above) {
      joined[vertex] = joined[above] == 0 ? above + 1 : joined[above];
    }
    return vertex;
  }
}
