package cartons.format.parse;

import static java.util.Objects.requireNonNull;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import java.util.List;

/** Settles which words and lists may be empty, once all the rules are read. */
record EmptyValues(FormatBuilder format) {
  void settle() throws InvalidTextException {
    dropImpliedBounds();
    for (List<List<Part>> body : format.bodies.values()) {
      for (List<Part> parts : body) {
        for (int i = 0; i < parts.size(); i++) {
          if (parts.get(i) instanceof Name name && name.type.isText() && !endsItsLine(parts, i)) {
            throw name.place.error(
                name
                    + " may hold spaces, so it must come last on its line; put it there, or leave"
                    + " the space out of its alphabet");
          }
        }
      }
    }
    for (Name word : format.names) {
      if (word.length != null && !mayBeEmpty(word, word.length)) {
        format.comparisons.add(Comparison.atMost(Expression.of(1), word.length, word.length.place));
      }
    }
  }

  /**
   * In {@code 0 <= n; 1 <= a <= n}, the chain does not raise the bound of n: a may have no element.
   */
  private void dropImpliedBounds() {
    for (Comparison bound : List.copyOf(format.implied)) {
      if (bound.right().get(0) instanceof Name size
          && bound.left().get(0) instanceof Expression.Constant low
          && low.value().signum() > 0
          && isAtLeastZero(size)
          && passesThroughAList(bound, size)) {
        format.comparisons.remove(bound);
        if (format.bodies.keySet().stream()
            .anyMatch(repeat -> repeat.count.equals(size) && liesBetween(repeat, bound))) {
          format.mayBeZero.add(size);
        }
      }
    }
  }

  private boolean passesThroughAList(Comparison bound, Name size) {
    return format.bodies.keySet().stream()
        .anyMatch(repeat -> repeat.depth > size.repeat.depth && liesBetween(repeat, bound));
  }

  /** An implied bound has the place of the link that it starts with. */
  private boolean liesBetween(Repeat list, Comparison bound) {
    return format.comparisons.stream()
        .anyMatch(
            link ->
                link.place().equals(bound.place())
                    && link.names().stream().anyMatch(name -> list.contains(name.repeat)));
  }

  private boolean isAtLeastZero(Expression value) {
    return format.comparisons.stream()
        .anyMatch(
            bound ->
                !format.implied.contains(bound)
                    && bound.operator().equals("<=")
                    && bound.left().equals(List.of(Expression.of(0)))
                    && bound.right().equals(List.of(value)));
  }

  /** A word may be empty only if a rule says that its length may be 0. */
  private boolean mayBeEmpty(Name word, Name length) {
    boolean said =
        isAtLeastZero(length)
            || Comparison.equalTo(length, format.comparisons).stream()
                .anyMatch(this::isAtLeastZero);
    List<Part> parts = requireNonNull(format.bodies.get(word.repeat)).get(word.choice);
    int at = parts.indexOf(word);
    boolean alone =
        endsItsLine(parts, at)
            && (at == 0
                || parts.get(at - 1) instanceof Part.LineEnd
                || (parts.get(at - 1) instanceof Repeat rows && endsLines(rows)));
    if (said && !alone) {
      format.warn(
          word.place,
          word
              + " is never empty, because an empty word cannot be seen among other values. Put it"
              + " on a line of its own, or write 1 <= "
              + length);
    }
    return said && alone;
  }

  private boolean endsLines(Repeat repeat) {
    List<Part> parts = format.parts(repeat);
    Part last = parts.get(parts.size() - 1);
    return last instanceof Part.LineEnd || (last instanceof Repeat inner && endsLines(inner));
  }

  private static boolean endsItsLine(List<Part> parts, int at) {
    return at + 1 < parts.size() && parts.get(at + 1) instanceof Part.LineEnd;
  }
}
