package cartons.format.walk;

import static java.util.stream.Collectors.joining;

import cartons.format.bounds.BoundedFormat;
import cartons.format.bounds.IntervalNarrowing;
import cartons.format.model.Name;
import cartons.format.model.Total;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The totals of the repeats that a {@link FormatWalk} is in, and what they leave to the next row.
 */
final class RunningTotals {
  private final CurrentValues known;
  private final BoundedFormat format;

  /** By the id of a total's name: its sum so far, and what its rules allow it to come to. */
  private final BigDecimal[] sums;

  private final Interval[] goals;

  RunningTotals(CurrentValues known) {
    this.known = known;
    this.format = known.format;
    sums = new BigDecimal[known.values.length];
    goals = new Interval[sums.length];
  }

  /** A total within one test takes no more than the total over all tests has left for it. */
  void open(Name name, boolean steering, boolean evenly) {
    sums[name.id] = BigDecimal.ZERO;
    goals[name.id] = format.range(name);
    if (steering) {
      Interval ahead = format.of(name).comparisons().lookingAhead(known, format::range);
      goals[name.id] = ahead.within(leftFor(name, evenly));
    }
  }

  private Interval leftFor(Name total, boolean evenly) {
    Interval left = Interval.UNBOUNDED;
    for (Total.Term term : format.of(total).terms()) {
      long rowsAfter = known.rowsAfter(total);
      Interval allowed = allowed(term, term.range(format::range), rowsAfter);
      left =
          left.within(evenly ? fairShare(allowed, format.range(total), rowsAfter + 1, 0) : allowed);
    }
    return left;
  }

  /** Keeps the count of a list from asking more of a total over all tests than is left. */
  HeldRange narrowCount(Name count, HeldRange range, boolean evenly) {
    HeldRange left = range;
    for (Total total : format.parsed().totals()) {
      if (total.repeat().count.equals(count)
          && total.name().repeat.equals(count.repeat)
          && !format.of(total.name()).terms().isEmpty()) {
        BigDecimal each = total.terms().get(0).range(format::range).low().max(BigDecimal.ONE);
        Interval most =
            Interval.atMost(leftFor(total.name(), evenly).high().divideToIntegralValue(each));
        left = new HeldRange(left.low(), left.clamp(HeldRange.of(most, 0).high()));
      }
    }
    return left;
  }

  private static Interval fairShare(Interval allowed, Interval each, long rows, int decimals) {
    BigDecimal spare = allowed.high().subtract(each.low());
    BigDecimal fair = spare.divide(BigDecimal.valueOf(rows), decimals, RoundingMode.CEILING);
    return allowed.within(Interval.atMost(each.low().add(fair).max(allowed.low())));
  }

  void add(Total.Term term) {
    sums[term.total().id] = sums[term.total().id].add(value(term).low());
  }

  BigDecimal sum(Total total) {
    return sums[total.name().id];
  }

  /** What the present row adds. */
  Interval value(Total.Term term) {
    if (term.counted().isEmpty()) {
      return term.value().evaluate(known);
    }
    Name name = term.last();
    long held = known.values[name.id];
    String text =
        name.isWord()
            ? known.input.spell(name, held)
            : name.number(held).low().stripTrailingZeros().toPlainString();
    long count =
        name.length == null
            ? (text.equals(term.counted()) ? 1 : 0)
            : (text.length() - text.replace(term.counted(), "").length()) / term.counted().length();
    return Interval.of(count, count);
  }

  /** What the present row may add, if each of so many later rows adds something in {@code each}. */
  Interval allowed(Total.Term term, Interval each, long rowsAfter) {
    return goals[term.total().id]
        .minus(Interval.of(sums[term.total().id]))
        .minus(each.times(Interval.of(rowsAfter, rowsAfter)));
  }

  /** Whether the later rows can still bring a name's totals right. */
  boolean stayPossible(Name name, long rowsAfter) {
    return format.of(name).terms().stream()
        .filter(term -> term.last().equals(name) && !term.isOfOneWord())
        .noneMatch(
            term ->
                allowed(term, term.range(format::range), rowsAfter).within(value(term)).isEmpty());
  }

  /** Keeps a number from using up a total, or from leaving too much of it to the later rows. */
  HeldRange narrow(Name name, HeldRange range, long rowsAfter, boolean evenly) {
    HeldRange left = range;
    for (Total.Term term : format.of(name).terms()) {
      if (term.counted().isEmpty()) {
        Interval own = name.number(left.low()).joined(name.number(left.high()));
        Interval each = term.range(format::range);
        if (term.value().equals(name) && !name.repeat.isChoice()) {
          each = new Interval(each.low(), own.high());
        }
        Interval allowed = allowed(term, each, rowsAfter);
        if (evenly && rowsAfter > 1) {
          long rows = (rowsAfter + 1) / (format.isSize(name) ? 1 : 2);
          allowed = fairShare(allowed, each, rows, name.decimals());
        }
        IntervalNarrowing ranges =
            new IntervalNarrowing(
                other ->
                    other.equals(name)
                        ? own
                        : other.isKnownAt(name) ? known.apply(other) : format.range(other));
        if (ranges.keep(term.value(), allowed)) {
          left = HeldRange.of(ranges.apply(name), name.decimals());
        }
      }
    }
    return left;
  }

  /** Changes letters of a word, so that each count of one letter can still come out right. */
  String fit(Name name, String word, long rowsAfter, boolean spread, SeededRandom random) {
    char[] letters = word.toCharArray();
    String alphabet = name.type.alphabet();
    List<Total.Term> terms =
        format.of(name).terms().stream()
            .filter(term -> term.counted().length() == 1 && alphabet.contains(term.counted()))
            .toList();
    String counted = terms.stream().map(Total.Term::counted).collect(joining());
    String free =
        terms.stream()
            .map(Total.Term::counted)
            .reduce(alphabet, (rest, letter) -> rest.replace(letter, ""));
    String settled = "";
    for (Total.Term term : terms) {
      char letter = term.counted().charAt(0);
      long have = new String(letters).chars().filter(each -> each == letter).count();
      long wanted = wanted(term, have, word.length(), rowsAfter, spread, random);
      long[] places = LongStream.range(0, have == wanted ? 0 : letters.length).toArray();
      random.shuffle(places);
      String others = free.isEmpty() ? counted.replace(term.counted(), "") : free;
      for (int i = 0; i < places.length && have != wanted; i++) {
        int at = (int) places[i];
        if (have > wanted
            ? letters[at] == letter && !others.isEmpty()
            : letters[at] != letter && settled.indexOf(letters[at]) < 0) {
          letters[at] = have > wanted ? others.charAt(random.below(others.length())) : letter;
          have += have > wanted ? -1 : 1;
        }
      }
      settled += letter;
    }
    return new String(letters);
  }

  /**
   * How often a letter should be in this row. Rows share out what is still needed, and still
   * allowed.
   */
  private long wanted(
      Total.Term term, long have, int length, long later, boolean spread, SeededRandom random) {
    long rowsAfter = later;
    if (term.isOfOneWord()) {
      open(term.total(), true, false);
      rowsAfter = 0;
    }
    HeldRange now = HeldRange.of(allowed(term, Interval.of(0, length), rowsAfter), 0);
    HeldRange toGo = HeldRange.of(allowed(term, Interval.of(0, 0), 0), 0);
    long least =
        (Math.max(0, toGo.low()) + random.in(new HeldRange(0, rowsAfter))) / (rowsAfter + 1);
    long most =
        toGo.high() >= (rowsAfter + 1) * length / 2
            ? toGo.high()
            : (toGo.high() + random.in(new HeldRange(0, rowsAfter))) / (rowsAfter + 1);
    return now.clamp(spread ? Math.max(least, Math.min(have, most)) : have);
  }
}
