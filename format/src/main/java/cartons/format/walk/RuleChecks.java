package cartons.format.walk;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.RowCheck;
import cartons.format.model.RuleUse;
import cartons.format.model.Total;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Holds the values of one walk to all the rules, and tells their source why one is refused. */
final class RuleChecks {
  final RunningTotals totals;

  /** Whether values are wishes, to be steered towards a legal input. */
  final boolean steering;

  private final BoundedFormat format;
  private final CurrentValues known;
  private final ValueSource source;
  private final WorkLimit work;
  private final ConditionChecks conditions;

  /** False only to learn what the totals would come to. */
  private final boolean checking;

  /** For each condition on the number that is being chosen: what its options allow. */
  private final List<List<HeldRange>> options = new ArrayList<>();

  /** By the groups of the rules. */
  private final RowCheck[] rows;

  RuleChecks(CurrentValues known, ValueSource source, boolean checking) {
    this.format = known.format;
    this.known = known;
    this.source = source;
    this.checking = checking;
    this.work = known.work;
    steering = checking && !source.isExact();
    totals = new RunningTotals(known);
    conditions = new ConditionChecks(known, steering);
    rows = new RowCheck[format.parsed().rules().size()];
  }

  /** Starts on a repeat. */
  void open(BoundedFormat.RepeatFacts repeat, int count) {
    for (RuleUse use : repeat.rules()) {
      if (!use.overAllTests() || rows[use.group()] == null) {
        rows[use.group()] = use.rule().check(use, known);
      }
    }
    repeat
        .totals()
        .forEach(total -> totals.open(total.name(), !source.isExact(), source.sharesTotals()));
    work.spend(count * (4 + 30L * repeat.rules().size()));
  }

  /** Takes note of a row whose values were all admitted. */
  void addRow(BoundedFormat.RepeatFacts repeat, int choice) {
    for (int i = 0; i < repeat.rules().size(); i++) {
      RuleUse use = repeat.rules().get(i);
      if (use.last().choice == choice) {
        rows[use.group()].add(use, known.values);
      }
    }
    for (int i = 0; i < repeat.totals().size(); i++) {
      for (Total.Term term : repeat.totals().get(i).terms()) {
        if (term.last().choice == choice) {
          totals.add(term);
        }
      }
    }
  }

  /** Whether the rows of a repeat are right as a whole. Its totals get their cells. */
  boolean close(BoundedFormat.RepeatFacts repeat) {
    for (RuleUse use : repeat.rules()) {
      Optional<String> flaw = rows[use.group()].flaw();
      String what = use.isOnEdges() ? "edges" : "rows";
      if (flaw.isPresent()
          && !refuse(() -> "these " + what + " break " + use + ": " + flaw.get())) {
        work.blame(use, use.place());
        return false;
      }
    }
    for (Total total : repeat.totals()) {
      HeldRange sum = HeldRange.of(Interval.of(totals.sum(total)), total.name().decimals());
      source.totalled(total.name(), sum.low());
      if (sum.isEmpty()
          ? !refuse(() -> total.name() + " does not fit in 64 bits")
          : !admits(total.name(), sum.low())) {
        return false;
      }
      known.input.add(total.name(), sum.low());
    }
    return true;
  }

  /** Where a name's next value should lie, if the rest of the input is to be possible. */
  HeldRange range(Name name) {
    BoundedFormat.NameFacts facts = format.of(name);
    HeldRange range = known.feasible(name);
    for (int i = 0; i < facts.rules().size() && !name.isWord(); i++) {
      RuleUse use = facts.rules().get(i);
      if (use.last().equals(name)) {
        range = rows[use.group()].narrow(range, name.repeat.isChoice() ? 0 : known.rowsAfter(name));
      }
    }
    options.clear();
    for (int i = 0; i < facts.conditions().size() && !range.isEmpty(); i++) {
      HeldRange tied = conditions.tied(facts.conditions().get(i), name);
      if (tied != null) {
        range = range.within(tied);
        continue;
      }
      List<HeldRange> allowed = conditions.allowed(facts.conditions().get(i), name, range);
      options.add(allowed);
      range =
          allowed.stream()
              .reduce(
                  (a, b) -> new HeldRange(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
              .orElse(new HeldRange(1, 0));
    }
    range = facts.isSize() ? totals.narrowCount(name, range, source.sharesTotals()) : range;
    return facts.terms().isEmpty() || range.isEmpty()
        ? range
        : totals.narrow(name, range, known.rowsAfter(name), source.sharesTotals());
  }

  /** A number like this one that the rules on its rows and its conditions would admit. */
  long repair(Name name, long wish, HeldRange range, int attempt, SeededRandom random) {
    BoundedFormat.NameFacts facts = format.of(name);
    long value = wish;
    for (int i = 0; i < options.size() && range.holds(wish); i++) {
      long from = value;
      value =
          options.get(i).stream()
              .map(option -> option.clamp(from))
              .min(Comparator.comparingDouble(near -> Math.abs((double) near - from)))
              .orElse(from);
    }
    for (int i = 0; i < facts.rules().size(); i++) {
      RuleUse use = facts.rules().get(i);
      value =
          use.last().equals(name) ? rows[use.group()].repair(value, range, attempt, random) : value;
    }
    return value;
  }

  /** Likewise a word. */
  String repair(Name name, String wish, int attempt, SeededRandom random) {
    String word = wish;
    for (Condition condition : format.of(name).conditions()) {
      word = conditions.repair(condition, name, word, random);
    }
    for (RuleUse use : format.of(name).rules()) {
      word = use.last().equals(name) ? rows[use.group()].repair(word, attempt, random) : word;
    }
    return word;
  }

  /** Gives a name its value, and says whether the rules allow that. */
  boolean admits(Name name, long value) {
    BoundedFormat.NameFacts facts = format.of(name);
    work.spend(1 + 20L * facts.terms().size() + 4L * facts.rules().size());
    Comparison broken = known.set(name, value);
    if (broken != null) {
      return breaks(name, value, broken, broken.place());
    }
    List<Long> members = name.type.members();
    if (!members.isEmpty() && Collections.binarySearch(members, value) < 0) {
      return refuse(() -> describe(name, value) + " is not in its set");
    }
    for (int i = 0; i < facts.rules().size(); i++) {
      RuleUse use = facts.rules().get(i);
      if (use.last().equals(name) && !rows[use.group()].admits(use, known.values)) {
        return breaks(name, value, use, use.place());
      }
    }
    for (int i = 0; i < facts.conditions().size(); i++) {
      Condition condition = facts.conditions().get(i);
      if (!conditions.mayHold(condition, name)) {
        return breaks(name, value, condition, condition.place());
      }
    }
    return facts.terms().isEmpty() || admitsInTotals(name);
  }

  private boolean admitsInTotals(Name name) {
    for (Total.Term term : format.of(name).terms()) {
      if (term.isOfOneWord()) {
        long count = totals.value(term).low().longValue();
        source.totalled(term.total(), count);
        if (!admits(term.total(), count)) {
          return false;
        }
      }
    }
    return !steering || totals.stayPossible(name, known.rowsAfter(name)) || blameRulesOf(name);
  }

  /** Returns whether the walk goes on all the same. */
  boolean refuse(Supplier<String> why) {
    source.refused(
        known.isOverworked()
            ? () -> "two lists are too long to compare row by row; leave that rule to a validator"
            : why);
    return !checking;
  }

  private boolean breaks(Name name, long value, Object rule, Place place) {
    work.blame(rule, place);
    return refuse(() -> describe(name, value) + " breaks " + rule);
  }

  /** Finds what leaves a name no value: a total if it is in one, or else its last rule. */
  boolean blameRulesOf(Name name) {
    List<Total.Term> terms = format.of(name).terms();
    Name blamed = terms.isEmpty() ? name : terms.get(0).total();
    format.of(blamed).comparisons().own.forEach(rule -> work.blame(rule, rule.place()));
    format.of(name).conditions().forEach(condition -> work.blame(condition, condition.place()));
    return false;
  }

  private String describe(Name name, long value) {
    String text = known.input.spell(name, value);
    return name + " = " + (text.length() > 40 ? text.substring(0, 40) + "..." : text);
  }
}
