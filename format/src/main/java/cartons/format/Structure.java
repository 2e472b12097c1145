package cartons.format;

import java.util.List;

/**
 * A rule on all the rows of a repeat at once.
 *
 * @param tuples its names; once for each line of a choice that has them
 */
record Structure(Kind kind, Expression vertices, List<Tuple> tuples, Lexeme place) {
  enum Kind {
    DISTINCT,
    PERMUTATION,
    SORTED,
    INCREASING,
    TREE,
    CONNECTED,
    SIMPLE
  }

  /** The names that one row gives it. {@code last} is the one that is known last. */
  static final class Tuple {
    final Structure structure;
    final List<Name> names;
    final Name last;

    Tuple(Structure structure, List<Name> names, Name last) {
      this.structure = structure;
      this.names = names;
      this.last = last;
    }

    boolean isOneWord() {
      return names.size() == 1 && last.isWord();
    }

    /** Whether it is an edge, or a pair of indices into one thing that may not repeat. */
    boolean looksLikeEdge() {
      return structure.isGraph()
          || (names.size() == 2
              && names.get(0).repeat.equals(names.get(1).repeat)
              && names.get(1).pointsInto.stream()
                  .anyMatch(size -> size.isSize && names.get(0).pointsInto.contains(size)));
    }

    /** For an edge, the number of the first vertex. */
    long firstVertex() {
      return names.get(0).range.low().min(names.get(1).range.low()).longValue();
    }
  }

  boolean spans() {
    return kind == Kind.TREE || kind == Kind.CONNECTED;
  }

  boolean isGraph() {
    return spans() || kind == Kind.SIMPLE;
  }

  boolean isOrder() {
    return kind == Kind.SORTED || kind == Kind.INCREASING;
  }

  @Override
  public String toString() {
    return place.text();
  }
}
