package cartons.format;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Goes through the described lines once, takes each value from a source, and holds it to the rules.
 */
final class Walk {
  /** The most values in any input. A word counts one for each eight characters. */
  private static final int MOST_VALUES = 10_000_000;

  private static final int MENDS = 40;

  final Known known;
  private final Values input;
  private final Source source;
  private final Effort effort;
  private final Totals totals;
  private final Dice dice = new Dice(0, 0);
  private final IdentityHashMap<Structure, RowsSoFar> rowsSoFar = new IdentityHashMap<>();

  /** For each repeat, by its position's id: its count. */
  private final int[] counts;

  /** False only to learn what the totals would come to. */
  private final boolean checking;

  private long promised;

  private Walk(Values input, Source source, boolean checking, Effort effort) {
    this.effort = effort;
    this.input = input;
    this.source = source;
    this.checking = checking;
    known = new Known(input, effort);
    totals = new Totals(known, input);
    counts = new int[known.values.length];
  }

  /** A legal input of about {@code room} values at most, if the source can give one. */
  static Optional<Values> through(Values empty, Source source, long room, Effort effort) {
    long spent = effort.mark();
    if (new Walk(empty, source, true, effort).repeat(empty.description.whole, room)) {
      return Optional.of(empty);
    }
    effort.wasteSince(spent);
    return Optional.empty();
  }

  /** Takes every value as it comes, so that the source hears the totals. */
  static void unchecked(Values empty, Source source, Effort effort) {
    new Walk(empty, source, false, effort).repeat(empty.description.whole, Analysis.MOST_MADE);
  }

  private long rowsAfter(Name name) {
    return counts[name.repeat.position.id] - known.values[name.repeat.position.id];
  }

  private boolean refuse(Supplier<String> why) {
    source.refused(
        known.isOverworked() ? () -> "two lists are too long to compare row by row" : why);
    return !checking;
  }

  private boolean breaks(Name name, long value, Object rule, Lexeme place) {
    effort.blame(rule, place);
    return refuse(() -> describe(name, value) + " breaks " + rule);
  }

  /** Finds what leaves a name no value: a total if it is in one, or else its last rule. */
  private boolean blameRulesOf(Name name) {
    (name.terms.isEmpty() ? name : name.terms.get(0).total())
        .comparisons.forEach(rule -> effort.blame(rule, rule.place()));
    return false;
  }

  private boolean repeat(Repeat repeat, long room) {
    Range counted = Range.of(repeat.count.evaluate(known), 0);
    promised += counted.isEmpty() ? 0 : Math.min(counted.low(), MOST_VALUES);
    if (counted.isEmpty()
        || counted.low() < 0
        || counted.low() > MOST_VALUES - input.size
        || promised > 8L * MOST_VALUES) {
      return refuse(
              () ->
                  "the count "
                      + repeat.count
                      + " is negative, or takes the input past 10,000,000 values")
          && checking;
    }
    int count = (int) counted.low();
    counts[repeat.position.id] = count;
    known.values[repeat.room.id] = Math.max(1, room / Math.max(1, count));
    input.add(repeat, count);
    input.expect(Math.min(count, Analysis.MOST_MADE));
    for (Structure structure : repeat.structures) {
      rowsSoFar.put(
          structure,
          new RowsSoFar(
              structure, Range.of(structure.vertices().evaluate(known), 0).low(), count, input));
    }
    repeat.totals.forEach(total -> totals.open(total, !source.isExact()));
    effort.spend(count * (4 + 30L * repeat.structures.size()));
    source.enter(repeat, count);
    for (int index = 0; index < count; index++) {
      if (!row(repeat, index)) {
        return false;
      }
    }
    source.leave(repeat);
    return repeat.parent == null || close(repeat);
  }

  private boolean close(Repeat repeat) {
    for (Structure structure : repeat.structures) {
      if (!rows(structure).isComplete()
          && !refuse(() -> "these edges break " + structure + ": some vertex is left out")) {
        effort.blame(structure, structure.place());
        return false;
      }
    }
    for (Total total : repeat.totals) {
      Range sum = Range.of(Interval.of(totals.sum(total)), total.name().decimals());
      source.totalled(total.name(), sum.low());
      if (sum.isEmpty()
          ? !refuse(() -> total.name() + " does not fit in 64 bits")
          : !admits(total.name(), sum.low())) {
        return false;
      }
      input.add(total.name(), sum.low());
    }
    return true;
  }

  private boolean row(Repeat repeat, int index) {
    Values.Mark start = input.mark();
    long spent = effort.mark();
    for (int attempt = 0, choice;
        (choice = source.row(repeat, index, attempt)) >= 0
            && !known.isOverworked()
            && !effort.isOver();
        attempt++) {
      input.backTo(start);
      known.startRow(repeat);
      for (int i = 0; i < repeat.borrowed.size(); i++) {
        Name name = repeat.borrowed.get(i);
        known.values[name.id] = known.column(name, repeat)[index];
      }
      if (repeat.isChoice) {
        input.add(repeat.position, choice);
      }
      if (admits(repeat.position, index + 1) && parts(repeat, repeat.choices.get(choice))) {
        record(repeat, choice);
        return repeat.parent != null || close(repeat);
      }
      effort.wasteSince(spent);
    }
    return false;
  }

  private boolean parts(Repeat repeat, List<Part> parts) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean done;
      if (part instanceof Name name) {
        done = name.length == null ? number(name) : number(name.length) && word(name, name.length);
      } else if (part instanceof Repeat inner) {
        done = repeat(inner, known.values[repeat.room.id]);
      } else {
        done = source.expect(part);
        if (part instanceof Part.Fixed fixed) {
          input.write(fixed.word());
        } else {
          input.endLine();
        }
      }
      if (!done) {
        return false;
      }
    }
    return true;
  }

  private void record(Repeat repeat, int choice) {
    for (int i = 0; i < repeat.structures.size(); i++) {
      for (Structure.Tuple tuple : repeat.structures.get(i).tuples()) {
        if (tuple.last.choice == choice) {
          rows(tuple.structure).add(tuple, known.values);
        }
      }
    }
    for (int i = 0; i < repeat.totals.size(); i++) {
      for (Total.Term term : repeat.totals.get(i).terms()) {
        if (term.last().choice == choice) {
          totals.add(term);
        }
      }
    }
  }

  private RowsSoFar rows(Structure structure) {
    return requireNonNull(rowsSoFar.get(structure));
  }

  private boolean number(Name name) {
    boolean mending = checking && !source.isExact();
    Range range = mending ? range(name) : Range.ALL;
    if (range.isEmpty()) {
      return blameRulesOf(name);
    }
    long wish = source.number(name, range, this);
    for (int attempt = 0; attempt < (mending ? MENDS : 1) && source.isSound(); attempt++) {
      long value = mending ? Mending.attempt(name, wish, range, attempt, known, dice) : wish;
      if (admits(name, value)) {
        input.add(name, value);
        return true;
      }
    }
    return false;
  }

  private Range range(Name name) {
    Range range = known.range(name);
    for (int i = 0; i < name.tuples.size() && !name.isWord(); i++) {
      Structure structure = name.tuples.get(i).structure;
      range =
          structure.isOrder()
              ? rows(structure).narrow(range, name.repeat.isChoice ? 0 : rowsAfter(name))
              : range;
    }
    return name.terms.isEmpty() || range.isEmpty()
        ? range
        : totals.narrow(name, range, rowsAfter(name), source.sharesTotals());
  }

  private boolean word(Name name, Name length) {
    boolean mending = checking && !source.isExact();
    if (known.values[length.id] > 8L * MOST_VALUES || known.values[length.id] < 0) {
      return false;
    }
    String word = source.word(name, (int) known.values[length.id]);
    for (int attempt = 0; attempt < (mending ? MENDS : 1) && source.isSound(); attempt++) {
      word = attempt == 0 ? word : Mending.changed(word, name.declared.alphabet(), dice);
      word =
          mending && !name.terms.isEmpty()
              ? totals.fit(name, word, rowsAfter(name), source.sharesTotals(), dice)
              : word;
      effort.spend(word.length() * (1L + name.terms.size()) / 4);
      int number = input.numberOf(word);
      if (admits(name, number)) {
        input.add(name, number);
        return true;
      }
    }
    return false;
  }

  int numberOf(String word) {
    return input.numberOf(word);
  }

  private boolean admits(Name name, long value) {
    effort.spend(1 + 20L * name.terms.size() + 4L * name.tuples.size());
    Comparison broken = known.set(name, value);
    if (broken != null) {
      return breaks(name, value, broken, broken.place());
    }
    List<Long> members = name.declared.members();
    if (!members.isEmpty() && Collections.binarySearch(members, value) < 0) {
      return refuse(() -> describe(name, value) + " is not in its set");
    }
    for (int i = 0; i < name.tuples.size(); i++) {
      Structure.Tuple tuple = name.tuples.get(i);
      if (tuple.last.equals(name) && !rows(tuple.structure).admits(tuple, known.values)) {
        return breaks(name, value, tuple.structure, tuple.structure.place());
      }
    }
    return source.isExact()
        || !checking
        || name.terms.isEmpty()
        || totals.stayPossible(name, rowsAfter(name))
        || blameRulesOf(name);
  }

  private String describe(Name name, long value) {
    String text = input.spell(name, value);
    return name + " = " + (text.length() > 40 ? text.substring(0, 40) + "..." : text);
  }
}
