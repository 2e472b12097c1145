package cartons.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Works out what each name can be, and refuses a format whose names are unbounded or impossible.
 */
final class Analysis {
  /** The most values in an input that we make. */
  static final int MOST_MADE = 4_000_000;

  private static final BigDecimal UNBOUNDED = new BigDecimal("1e51");

  private final Description description;

  private Analysis(Description description) {
    this.description = description;
  }

  static void of(Description description) throws InvalidTextException {
    Analysis analysis = new Analysis(description);
    description.names.forEach(analysis::declare);
    analysis.narrow();
    for (Repeat repeat : description.repeats) {
      analysis.boundParts(repeat);
    }
    analysis.narrow();
    for (Name name : description.names) {
      requireBounds(name);
    }
    for (Repeat repeat : description.repeats) {
      new CountHints(description).add(repeat);
    }
    analysis.narrow();
    for (Comparison rule : description.rules) {
      analysis.place(rule);
    }
    description.names.forEach(analysis::noteVertices);
    analysis.sortRules();
  }

  /** A small bound on two values of one row counts vertices, though no list has that length. */
  private void noteVertices(Name bound) {
    boolean small =
        bound.kind == Name.Kind.VALUE
            && bound.decimals() == 0
            && bound.range.low().signum() >= 0
            && bound.range.high().doubleValue() <= 1e6;
    List<Repeat> rows =
        description.names.stream()
            .filter(
                name ->
                    name.kind == Name.Kind.VALUE
                        && name.pointsInto.contains(bound)
                        && name.repeat.depth > bound.repeat.depth)
            .map(name -> name.repeat)
            .toList();
    bound.isSize |= small && rows.stream().distinct().count() < rows.size();
  }

  private void sortRules() {
    Map<Name, List<Comparison>> bounds = new HashMap<>();
    Stream.concat(description.rules.stream(), description.hints.stream())
        .filter(Comparison::isBound)
        .forEach(
            bound ->
                bound
                    .names()
                    .forEach(
                        name ->
                            bounds.computeIfAbsent(name, none -> new ArrayList<>()).add(bound)));
    description.names.forEach(name -> name.rules = new NameRules(name, name, bounds));
    for (Repeat repeat : description.repeats) {
      repeat.totals.forEach(
          total -> total.name().rules = new NameRules(total.name(), repeat.position, bounds));
    }
  }

  private void declare(Name name) {
    List<Long> members = name.declared.members();
    if (name.kind == Name.Kind.POSITION || name.kind == Name.Kind.ROOM) {
      name.range = Interval.of(1, MOST_MADE);
    } else if (name.kind == Name.Kind.LENGTH) {
      name.isSize = true;
      description.rules.add(Comparison.atMost(Expression.of(1), name, name.place));
    } else if (!members.isEmpty()) {
      name.range = name.number(members.get(0)).joined(name.number(members.get(members.size() - 1)));
    }
  }

  private void narrow() throws InvalidTextException {
    Narrowing ranges = new Narrowing(name -> name.range);
    Comparison unmet =
        ranges
            .by(
                Stream.concat(description.rules.stream(), description.hints.stream())
                    .filter(Comparison::isBound)
                    .toList())
            .orElse(null);
    if (unmet != null) {
      throw unmet
          .place()
          .error(
              description.rules.contains(unmet)
                  ? "nothing can meet " + unmet + " along with the other rules"
                  : "nothing can meet " + unmet.place() + " along with the other rules");
    }
    description.names.forEach(name -> name.range = ranges.apply(name));
  }

  private static void requireBounds(Name name) throws InvalidTextException {
    if (name.isWord() || name.kind == Name.Kind.TOTAL) {
      return;
    }
    for (BigDecimal end : List.of(name.range.low(), name.range.high())) {
      if (end.abs().compareTo(UNBOUNDED) > 0) {
        throw name.place.error(
            name + " has no " + (end.signum() < 0 ? "lower" : "upper") + " bound");
      }
    }
    for (BigDecimal end : List.of(name.range.low(), name.range.high())) {
      if (end.movePointRight(name.decimals()).toBigInteger().bitLength() > 63) {
        throw name.place.error(
            name
                + " can reach "
                + end.stripTrailingZeros()
                + ", which does not fit in 64 bits"
                + (name.decimals() > 0 ? " with its decimals" : "; make it a word of \"0-9\""));
      }
    }
  }

  /** No term passes a total of terms that are not negative, and no vertex passes the last. */
  private void boundParts(Repeat repeat) {
    for (Total total : repeat.totals) {
      if (total.terms().stream()
          .allMatch(term -> term.counted().isEmpty() && term.range().low().signum() >= 0)) {
        total
            .terms()
            .forEach(
                term ->
                    description.hints.add(
                        Comparison.atMost(term.value(), total.name(), total.name().place)));
      }
    }
    for (Structure graph : repeat.structures.stream().filter(Structure::spans).toList()) {
      for (Structure.Tuple edge : graph.tuples()) {
        if (edge.names.stream().anyMatch(end -> end.range.low().abs().compareTo(UNBOUNDED) < 0)) {
          Expression first =
              new Expression.Constant(
                  edge.names.stream()
                      .map(end -> end.range.low())
                      .filter(low -> low.abs().compareTo(UNBOUNDED) < 0)
                      .min(Comparator.naturalOrder())
                      .orElseThrow());
          for (Name end : edge.names) {
            description.rules.add(Comparison.atMost(first, end, graph.place()));
            description.rules.add(
                Comparison.atMost(
                    end,
                    graph.vertices().and('+', first).and('-', Expression.of(1)),
                    graph.place()));
          }
        }
      }
    }
  }

  /** Gives a rule to the last of its names. */
  private void place(Comparison rule) throws InvalidTextException {
    List<Name> names = rule.names();
    Name last =
        names.stream()
            .max(Comparator.comparingInt(name -> name.order))
            .orElse(description.whole.position);
    List<Name> earlierLists =
        names.stream().filter(name -> !name.equals(last) && !name.isKnownAt(last)).toList();
    for (Name name : earlierLists) {
      Name first = earlierLists.get(0);
      if (!name.repeat.equals(first.repeat) && !name.repeat.runsBeside(first.repeat)) {
        throw rule.place()
            .error(first + ", " + name + " and " + last + " lie in three different lists");
      }
    }
    names.forEach(last.repeat::borrow);
    last.comparisons.add(rule);
    if (rule.isBound() && rule.left().get(0) instanceof Name index) {
      Stream<Name> above =
          rule.right()
              .get(0)
              .names()
              .flatMap(
                  name ->
                      name.kind == Name.Kind.POSITION
                          ? name.repeat.count.names()
                          : Stream.of(name));
      above.forEach(index.pointsInto::add);
    }
    if (rule.operator().equals("=")
        && names.stream()
            .anyMatch(
                name ->
                    name.kind == Name.Kind.LENGTH
                        || (name.kind == Name.Kind.TOTAL && name.toString().contains("|")))) {
      names.stream()
          .filter(name -> name.kind == Name.Kind.VALUE)
          .forEach(name -> name.isSize = true);
    }
  }
}
