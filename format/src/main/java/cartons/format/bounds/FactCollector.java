package cartons.format.bounds;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.model.Total;
import cartons.format.number.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each comparison to a name, and finds which names are sizes and which are indices. */
final class FactCollector {
  private final ParsedFormat format;
  private final Function<Name, Interval> ranges;
  private final Set<Name> sizes = new HashSet<>();
  private final Map<Name, Set<Name>> pointsInto = new HashMap<>();
  private final Map<Name, List<Comparison>> byLastName = new HashMap<>();
  private final Map<Repeat, Set<Name>> borrowed = new HashMap<>();

  FactCollector(ParsedFormat format, Function<Name, Interval> ranges) {
    this.format = format;
    this.ranges = ranges;
  }

  /** {@code bounds} holds the hints too. */
  BoundedFormat collect(Set<Comparison> comparisons, List<Comparison> bounds, List<Interval> stated)
      throws InvalidTextException {
    format.bodies().keySet().forEach(this::noteNeeds);
    for (Comparison comparison : comparisons) {
      place(comparison);
    }
    format.names().stream()
        .filter(name -> name.kind == Name.Kind.LENGTH || countsVertices(name))
        .forEach(sizes::add);
    Map<Name, List<Comparison>> boundsByName = new HashMap<>();
    for (Comparison bound : bounds) {
      for (Name name : bound.names()) {
        boundsByName.computeIfAbsent(name, none -> new ArrayList<>()).add(bound);
      }
    }
    List<BoundedFormat.NameFacts> facts =
        format.names().stream().map(name -> facts(name, boundsByName)).toList();
    Map<Repeat, BoundedFormat.RepeatFacts> repeats = new LinkedHashMap<>();
    for (Repeat repeat : format.bodies().keySet()) {
      List<Name> needed = List.copyOf(borrowed.getOrDefault(repeat, Set.of()));
      repeats.put(
          repeat,
          new BoundedFormat.RepeatFacts(
              format.body(repeat), format.rulesOn(repeat), format.totalsOver(repeat), needed));
    }
    return new BoundedFormat(format, facts, Collections.unmodifiableMap(repeats), stated);
  }

  private BoundedFormat.NameFacts facts(Name name, Map<Name, List<Comparison>> boundsByName) {
    Name askedFrom = name;
    Total own = format.totalNamed(name).orElse(null);
    if (own != null) {
      askedFrom = own.isOfOneWord() ? own.terms().get(0).last() : own.repeat().position;
    }
    NameComparisons comparisons =
        new NameComparisons(
            name, askedFrom, byLastName.getOrDefault(name, List.of()), boundsByName);
    borrow(askedFrom.repeat, comparisons.inputs.stream());
    List<Condition> conditions =
        format.conditions().stream()
            .filter(each -> name.kind != Name.Kind.POSITION && each.names().anyMatch(name::equals))
            .toList();
    borrow(
        name.repeat,
        conditions.stream()
            .flatMap(Condition::names)
            .filter(other -> other.kind != Name.Kind.POSITION && other.isKnownAt(name)));
    return new BoundedFormat.NameFacts(
        ranges.apply(name),
        sizes.contains(name),
        Collections.unmodifiableSet(pointsInto.getOrDefault(name, Set.of())),
        comparisons,
        format.rules().stream()
            .filter(use -> use.names().contains(name) || use.last().equals(name))
            .toList(),
        format.totals().stream()
            .flatMap(total -> total.terms().stream())
            .filter(term -> name.repeat.equals(term.last().repeat))
            .filter(term -> term.value().names().anyMatch(name::equals))
            .toList(),
        conditions);
  }

  /** Notes the names that a repeat's count, rules and totals depend on. */
  private void noteNeeds(Repeat repeat) {
    repeat.count.names().filter(Name::isValue).forEach(sizes::add);
    borrow(repeat.parent, repeat.count.names());
    for (RuleUse use : format.rulesOn(repeat)) {
      borrow(
          repeat,
          Stream.concat(use.names().stream(), use.arguments().stream().flatMap(Expression::names)));
      if (use.builds(Rule.Construction.SPANNING_TREE) && !repeat.isChoice()) {
        use.arguments().get(0).names().forEach(sizes::add);
      }
    }
    for (Total total : format.totalsOver(repeat)) {
      borrow(repeat, total.terms().stream().flatMap(term -> term.value().names()));
    }
  }

  /** Notes that these names are needed within a repeat. */
  private void borrow(@Nullable Repeat within, Stream<Name> names) {
    for (Name name : names.toList()) {
      Repeat repeat = within;
      while (repeat != null && !repeat.runsBeside(name.repeat)) {
        repeat = repeat.parent;
      }
      if (repeat != null) {
        borrowed.computeIfAbsent(repeat, none -> new LinkedHashSet<>()).add(name);
      }
    }
  }

  /** Gives a comparison to the last of its names. */
  private void place(Comparison comparison) throws InvalidTextException {
    List<Name> names = comparison.names();
    Name last = names.stream().max(Name.BY_ORDER).orElse(format.whole().position);
    List<Name> earlierLists =
        names.stream().filter(name -> !name.equals(last) && !name.isKnownAt(last)).toList();
    for (Name name : earlierLists) {
      Name first = earlierLists.get(0);
      if (!name.repeat.equals(first.repeat) && !name.repeat.runsBeside(first.repeat)) {
        throw comparison
            .place()
            .error(first + ", " + name + " and " + last + " lie in three different lists");
      }
    }
    borrow(last.repeat, names.stream());
    byLastName.computeIfAbsent(last, none -> new ArrayList<>()).add(comparison);
    if (comparison.isBound() && comparison.left().get(0) instanceof Name index) {
      Set<Name> above = pointsInto.computeIfAbsent(index, none -> new LinkedHashSet<>());
      for (Name name : comparison.right().get(0).names().toList()) {
        above.addAll(
            name.kind == Name.Kind.POSITION ? name.repeat.count.names().toList() : List.of(name));
      }
    }
    if (comparison.operator().equals("=") && names.stream().anyMatch(this::isLikeALength)) {
      names.stream().filter(Name::isValue).forEach(sizes::add);
    }
  }

  /** The pinned bytes depend on every total with a bar being taken for one of lengths. */
  private boolean isLikeALength(Name name) {
    return name.kind == Name.Kind.LENGTH
        || format.totalNamed(name).stream()
            .flatMap(total -> total.terms().stream())
            .anyMatch(term -> term.value().hasBars() || term.counted().contains("|"));
  }

  /** A small bound on two values of one row counts vertices, though no list has that length. */
  private boolean countsVertices(Name bound) {
    Interval range = ranges.apply(bound);
    List<Repeat> rows =
        format.names().stream()
            .filter(name -> name.isValue() && name.repeat.depth > bound.repeat.depth)
            .filter(name -> pointsInto.getOrDefault(name, Set.of()).contains(bound))
            .map(name -> name.repeat)
            .toList();
    return bound.isValue()
        && bound.decimals() == 0
        && range.low().signum() >= 0
        && range.high().doubleValue() <= 1e6
        && rows.stream().distinct().count() < rows.size();
  }
}
