package cartons.format.bounds;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.Total;
import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Works out the range of each name, and refuses a format whose names are unbounded or impossible.
 */
@API(status = INTERNAL)
public final class BoundsAnalysis {
  private final ParsedFormat format;
  private final Interval[] ranges;

  /** What the user wrote, and what is part of that. Only these are held against an input. */
  private final Set<Comparison> comparisons;

  /** What follows from them, and steers the drawing of an input. */
  private final List<Comparison> hints = new ArrayList<>();

  private List<Interval> stated = List.of();

  private BoundsAnalysis(ParsedFormat format) {
    this.format = format;
    comparisons = new LinkedHashSet<>(format.comparisons());
    ranges = format.names().stream().map(BoundsAnalysis::rangeByType).toArray(Interval[]::new);
  }

  public static BoundedFormat of(ParsedFormat format) throws InvalidTextException {
    BoundsAnalysis analysis = new BoundsAnalysis(format);
    analysis.findRanges();
    return new FactCollector(format, analysis::range)
        .collect(analysis.comparisons, analysis.bounds(), analysis.stated);
  }

  private Interval range(Name name) {
    return ranges[name.id];
  }

  private static Interval rangeByType(Name name) {
    List<Long> members = name.type.members();
    if (name.kind == Name.Kind.POSITION
        || name.kind == Name.Kind.ROOM
        || name.kind == Name.Kind.LETTER) {
      return Interval.of(1, BoundedFormat.MOST_MADE);
    }
    return members.isEmpty()
        ? Interval.UNBOUNDED
        : name.number(members.get(0)).joined(name.number(members.get(members.size() - 1)));
  }

  private void findRanges() throws InvalidTextException {
    narrow();
    // A rule such as parents gives a bound only to a name that nothing else bounds.
    narrowByConditions(
        name ->
            lacksBounds(name) && format.rules().stream().anyMatch(use -> use.last().equals(name)));
    for (Repeat repeat : format.bodies().keySet()) {
      format.totalsOver(repeat).forEach(this::boundTerms);
      format
          .rulesOn(repeat)
          .forEach(use -> comparisons.addAll(use.rule().bounds(use, this::range)));
    }
    narrow();
    narrowByConditions(Name::isValueOrLength);
    if (format.names().stream().anyMatch(this::lacksBounds)) {
      boundByOtherRules();
    }
    for (Name name : format.names()) {
      requireBounds(name);
    }
    stated = List.of(ranges);
    for (Repeat repeat : format.bodies().keySet()) {
      hints.addAll(new CountBounds(format, comparisons, this::range).of(repeat));
    }
    narrow();
  }

  private void narrowByConditions(Predicate<Name> wanted) {
    for (Condition condition : format.conditions()) {
      condition
          .names()
          .filter(wanted)
          .forEach(name -> ranges[name.id] = rangeUnder(name, condition));
    }
  }

  private boolean lacksBounds(Name name) {
    return !name.isWord()
        && name.kind != Name.Kind.TOTAL
        && !(Interval.isBound(range(name).low()) && Interval.isBound(range(name).high()));
  }

  /**
   * A list whose rows have bounds of their own lies within all of those, and a count is bounded by
   * what its rows can be.
   */
  private void boundByOtherRules() throws InvalidTextException {
    for (Name name : format.names()) {
      if (lacksBounds(name)) {
        ranges[name.id] = rangeOfSomeRows(name);
      }
    }
    narrow();
    for (Repeat repeat : format.bodies().keySet()) {
      hints.addAll(new CountBounds(format, comparisons, this::range).byRules(repeat));
    }
    narrow();
  }

  private List<Comparison> bounds() {
    return Stream.concat(comparisons.stream(), hints.stream()).filter(Comparison::isBound).toList();
  }

  private void narrow() throws InvalidTextException {
    IntervalNarrowing narrowed = new IntervalNarrowing(this::range);
    Comparison unmet = narrowed.by(bounds()).orElse(null);
    if (unmet != null) {
      Place place = unmet.place();
      throw place.error(
          "nothing can meet "
              + (comparisons.contains(unmet) ? unmet : place)
              + " along with the other rules; check the bounds of its names");
    }
    format.names().forEach(name -> ranges[name.id] = narrowed.apply(name));
  }

  private void requireBounds(Name name) throws InvalidTextException {
    if (name.isWord() || name.kind == Name.Kind.TOTAL) {
      return;
    }
    List<BigDecimal> ends = List.of(range(name).low(), range(name).high());
    for (BigDecimal end : ends) {
      if (!Interval.isBound(end)) {
        String advice =
            end.signum() < 0
                ? "lower bound; add a rule such as 1 <= " + name
                : "upper bound; add a rule such as " + name + " <= 100";
        if (name.isValue() && name.decimals() == 0 && ends.stream().noneMatch(Interval::isBound)) {
          advice += ", or " + name + " in \"a-z\" if it is a word";
        }
        throw name.place.error(name + " has no " + advice);
      }
    }
    for (BigDecimal end : ends) {
      if (end.movePointRight(name.decimals()).toBigInteger().bitLength() > 63) {
        throw name.place.error(
            name
                + " can reach "
                + end.stripTrailingZeros()
                + ", which does not fit in 64 bits"
                + (name.decimals() > 0
                    ? " with its decimals; give it fewer"
                    : "; make it a word of \"0-9\", with a length and number(" + name + ")"));
      }
    }
  }

  private boolean hasNoNegativeTerm(Total total) {
    return total.terms().stream()
        .allMatch(
            term ->
                format
                    .totalNamed(term.last())
                    .map(this::hasNoNegativeTerm)
                    .orElseGet(() -> term.range(this::range).low().signum() >= 0));
  }

  /** No term passes a total of terms that are not negative. */
  private void boundTerms(Total total) {
    if (hasNoNegativeTerm(total) && total.terms().get(0).counted().isEmpty()) {
      for (Total.Term term : total.terms()) {
        hints.add(Comparison.atMost(term.value(), total.name(), total.name().place));
      }
    }
  }

  /** A name lies within what some option lets it be. */
  private Interval rangeUnder(Name name, Condition condition) {
    return possible(name, condition.options()).stream()
        .reduce(Interval::joined)
        .orElse(range(name));
  }

  /** For a list whose rows have bounds of their own: a range that holds all of those. */
  private Interval rangeOfSomeRows(Name name) {
    List<Interval> each = new ArrayList<>();
    for (Condition condition : format.conditions()) {
      each.addAll(
          possible(name, condition.options().stream().map(BoundsAnalysis::onWholeLists).toList()));
    }
    return new Interval(
        each.stream()
            .map(Interval::low)
            .filter(Interval::isBound)
            .min(Comparator.naturalOrder())
            .orElse(range(name).low()),
        each.stream()
            .map(Interval::high)
            .filter(Interval::isBound)
            .max(Comparator.naturalOrder())
            .orElse(range(name).high()));
  }

  /** What a name can be under each option that can be met. */
  private List<Interval> possible(Name name, List<List<Comparison>> options) {
    List<Interval> possible = new ArrayList<>();
    for (List<Comparison> option : options) {
      List<Comparison> bounds =
          option.stream().filter(each -> each.isBound() && !each.hasElements()).toList();
      IntervalNarrowing narrowed = new IntervalNarrowing(this::range);
      if (narrowed.by(bounds).isEmpty()) {
        possible.add(narrowed.apply(name));
      }
    }
    return possible;
  }

  /** As if each element stood for its whole list. Comparisons within one list are left out. */
  private static List<Comparison> onWholeLists(List<Comparison> option) {
    return option.stream()
        .map(each -> each.mapElements(one -> one.letter().isEmpty() ? one.name() : one))
        .filter(each -> each.names().size() == each.sides().flatMap(Expression::names).count())
        .toList();
  }
}
