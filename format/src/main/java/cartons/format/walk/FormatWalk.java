package cartons.format.walk;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.input.InputBuilder;
import cartons.format.model.Name;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.number.HeldRange;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Goes once through the described lines and their repeats, and has each value chosen in turn. */
@API(status = INTERNAL)
public final class FormatWalk {
  /** The most values in any input. A word counts one for each eight characters. */
  static final int MOST_VALUES = 10_000_000;

  private final InputBuilder input;
  private final ValueSource source;
  private final WorkLimit work;
  private final CurrentValues known;
  private final RuleChecks checks;
  private final ValueChooser chooser;
  private long promised;

  private FormatWalk(InputBuilder input, ValueSource source, boolean checking, WorkLimit work) {
    this.input = input;
    this.source = source;
    this.work = work;
    known = new CurrentValues(input, work);
    checks = new RuleChecks(known, source, checking);
    chooser = new ValueChooser(known, source, checks);
  }

  /** Fills in a legal input of about {@code room} values at most, if the source can give one. */
  public static Optional<InputBuilder> through(
      InputBuilder empty, ValueSource source, long room, WorkLimit work) {
    long spent = work.mark();
    if (new FormatWalk(empty, source, true, work).repeat(empty.format.parsed().whole(), room)) {
      return Optional.of(empty);
    }
    work.wasteSince(spent);
    return Optional.empty();
  }

  /** Takes every value as it comes, so that the source hears the totals. */
  public static void unchecked(InputBuilder empty, ValueSource source, WorkLimit work) {
    new FormatWalk(empty, source, false, work)
        .repeat(empty.format.parsed().whole(), BoundedFormat.MOST_MADE);
  }

  private boolean repeat(Repeat repeat, long room) {
    HeldRange counted = HeldRange.of(repeat.count.evaluate(known), 0);
    promised += counted.isEmpty() ? 0 : Math.min(counted.low(), MOST_VALUES);
    if (counted.isEmpty()
        || counted.low() < 0
        || counted.low() > MOST_VALUES - input.size()
        || promised > 8L * MOST_VALUES) {
      String why = "the count %s is negative, or takes the input past 10,000,000 values";
      checks.refuse(() -> why.formatted(repeat.count));
      return false;
    }
    int count = (int) counted.low();
    BoundedFormat.RepeatFacts facts = input.format.of(repeat);
    known.enter(repeat, count, room);
    input.add(repeat, count);
    input.expect(Math.min(count, BoundedFormat.MOST_MADE));
    checks.open(facts, count);
    source.enter(repeat, count);
    for (int index = 0; index < count; index++) {
      if (!row(repeat, facts, index)) {
        return false;
      }
    }
    source.leave(repeat);
    return repeat.parent == null || checks.close(facts);
  }

  /** Reads rows for as long as there are any, and then fills in their count. */
  private boolean untilEnded(Repeat repeat, Name count) {
    BoundedFormat.RepeatFacts facts = input.format.of(repeat);
    int cell = input.size();
    input.add(count, 0);
    input.add(repeat, 0);
    known.values[count.id] = MOST_VALUES;
    checks.open(facts, 0);
    int rows = 0;
    for (; !source.hasEnded(repeat); rows++) {
      if (input.size() > MOST_VALUES
          ? !checks.refuse(() -> "the input has more than 10,000,000 values")
          : !row(repeat, facts, rows)) {
        return false;
      }
    }
    input.set(cell, rows);
    input.set(cell + 1, rows);
    return checks.admits(count, rows) && checks.close(facts);
  }

  private boolean row(Repeat repeat, BoundedFormat.RepeatFacts facts, int index) {
    InputBuilder.Mark start = input.mark();
    long spent = work.mark();
    for (int attempt = 0, choice;
        (choice = source.row(repeat, index, attempt)) >= 0
            && !known.isOverworked()
            && !work.isOver();
        attempt++) {
      input.backTo(start);
      known.startRow(repeat, facts.borrowed(), index);
      if (repeat.isChoice()) {
        input.add(repeat.position, choice);
      }
      if (checks.admits(repeat.position, index + 1) && parts(repeat, facts.body().get(choice))) {
        checks.addRow(facts, choice);
        return repeat.parent != null || checks.close(facts);
      }
      work.wasteSince(spent);
    }
    return false;
  }

  private boolean parts(Repeat repeat, List<Part> parts) {
    boolean done = true;
    for (int i = 0; done && i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part instanceof Name name) {
        done = (name.isUnwritten() && source.isExact()) || chooser.choose(name);
      } else if (part instanceof Repeat inner) {
        done =
            (inner.count instanceof Name count
                    && count.isUnwritten()
                    && source.isExact()
                    && inner.position.id == count.id + 1)
                ? untilEnded(inner, count)
                : repeat(inner, known.values[repeat.room.id]);
      } else {
        done = source.expect(part);
        input.addText(part);
      }
    }
    return done;
  }
}
