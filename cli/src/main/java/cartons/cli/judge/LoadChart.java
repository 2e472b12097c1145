package cartons.cli.judge;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.harness.engine.CounterExample;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.wrong.Likeness;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.solver.CountingSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Cartons due against drinking capacity, for a few days around the one that matters. Places are in
 * the pixels of the page's chart, with y running up from 0 as negative numbers.
 */
record LoadChart(String caption, List<Bar> bars) {
  private static final int DAYS = 8;
  private static final int STEP = 60;
  private static final int HEIGHT = 130;
  private static final int NO_DAY = -1;

  /** One day: totals up to its end, their heights, and a word if it is the offending day. */
  record Bar(
      int x,
      int day,
      int due,
      long capacity,
      long fridgeHeight,
      long dueHeight,
      long capacityHeight,
      String mark) {}

  private record Focus(int day, String mark) {}

  static LoadChart of(CounterExample<MilkCase> found) {
    Instance instance = found.minimal().instance();
    Optional<Answer> theirs = Likeness.printed(found.outcome(), instance);
    Focus focus =
        theirs
            .map(answer -> focus(instance, Checker.check(instance, answer)))
            .orElse(new Focus(NO_DAY, ""));
    boolean blamed = focus.day() != NO_DAY;
    int[] bought =
        IntStream.of(
                (blamed ? theirs.orElseThrow() : new CountingSolver().solve(instance)).indices())
            .filter(index -> index >= 1 && index <= instance.shopSize())
            .map(index -> instance.shopExpiry(index - 1))
            .toArray();
    int first = Math.max(0, focus.day() - DAYS + 3);
    int last = Math.min(first + DAYS - 1, Math.max(focus.day(), lastDay(instance)) + 1);
    int[] fridge = instance.fridgeExpiries();
    double scale =
        (double) HEIGHT
            / Math.max((last + 1L) * instance.perDay(), dueBy(last, fridge) + dueBy(last, bought));
    List<Bar> bars = new ArrayList<>();
    for (int day = first; day <= last; day++) {
      int due = dueBy(day, fridge) + dueBy(day, bought);
      long capacity = (day + 1L) * instance.perDay();
      bars.add(
          new Bar(
              (day - first) * STEP,
              day,
              due,
              capacity,
              Math.round(dueBy(day, fridge) * scale),
              Math.round(due * scale),
              Math.round(capacity * scale),
              day == focus.day() ? focus.mark() : ""));
    }
    return new LoadChart(
        blamed ? "With the program's answer" : "With a right answer, as no one day is at fault",
        bars);
  }

  private static Focus focus(Instance instance, Verdict verdict) {
    if (verdict instanceof Verdict.Spoils spoils) {
      return new Focus(spoils.day(), "too many");
    }
    if (verdict instanceof Verdict.MissedImpossible missed) {
      return new Focus(missed.day(), "too many");
    }
    if (verdict instanceof Verdict.NotMaximal more) {
      return new Focus(Math.min(more.expiry(), lastDay(instance)), "room left");
    }
    return verdict instanceof Verdict.FalseImpossible fits
        ? new Focus(fits.lastDay(), "all drunk")
        : new Focus(NO_DAY, "");
  }

  private static int lastDay(Instance instance) {
    return (instance.cartons() - 1) / instance.perDay();
  }

  private static int dueBy(int day, int[] expiries) {
    return (int) IntStream.of(expiries).filter(expiry -> expiry <= day).count();
  }
}
