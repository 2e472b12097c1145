package cartons.harness.milk;

import cartons.harness.engine.ShrinkFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Passes that take cartons away. */
final class Deletions {
  /** Passes that cost a run for each pair of cartons stop at this size. */
  private static final int FEW = 12;

  private Deletions() {}

  /** Keeps only the first or last 1, 2, 4... cartons of each row, as it stands and sorted. */
  static void keepEnds(ShrinkFilter<MilkCase> filter) {
    MilkCase whole = filter.best();
    List<MilkCase> orders = List.of(whole, whole.sorted());
    for (int count = 1; count <= whole.size() / 4 && filter.isOpen(); count *= 2) {
      List<MilkCase> proposals = new ArrayList<>();
      for (MilkCase order : orders) {
        for (MilkCase end : List.of(order.ends(count, false), order.ends(count, true))) {
          proposals.addAll(List.of(end, end.withCapacityOf(whole.perDay())));
        }
      }
      if (filter.offerFirst(proposals)) {
        return;
      }
    }
  }

  /** Deletes runs of cartons, from half of them down to one part in {@code finest}. */
  static void runs(ShrinkFilter<MilkCase> filter, int finest) {
    for (int run = filter.best().size() / 2;
        run > 0 && filter.best().size() / run <= finest;
        run /= 2) {
      int length = run;
      for (int from = 0, taken = 0; taken >= 0; from += taken * length) {
        MilkCase whole = filter.best();
        int first = from;
        taken =
            filter.offerFirst(
                (whole.size() - first + length - 1) / length,
                nth -> whole.keep(i -> i < first || (i - first) / length != nth));
      }
    }
  }

  /** Cuts a span of days out of the calendar, with its cartons, and closes the gap. */
  static void days(ShrinkFilter<MilkCase> filter) {
    MilkCase whole = filter.best();
    int[] days = whole.days();
    for (int span = days.length / 2; span > 0 && days.length / span <= FEW; span /= 2) {
      int length = span;
      IntFunction<MilkCase> without =
          nth -> {
            int first = days[nth * length];
            int end = days[Math.min((nth + 1) * length, days.length) - 1] + 1;
            return whole
                .keep(i -> whole.expiry(i) < first || whole.expiry(i) >= end)
                .map(day -> day < first ? day : day - (end - first));
          };
      if (filter.offerFirst((days.length + length - 1) / length, without) >= 0) {
        return;
      }
    }
  }

  /** Keeps one carton in k, or in 2, and lowers k to match, so that full days stay full. */
  static void thin(ShrinkFilter<MilkCase> filter) {
    MilkCase sorted = filter.best().sorted();
    int[] steps = {sorted.perDay(), 2};
    filter.offerFirst(
        steps.length,
        nth ->
            sorted
                .keep(i -> sorted.fromStart(i) % steps[nth] == 0)
                .withPerDay(sorted.perDay() / steps[nth]));
  }

  /** Deletes one or two cartons along with the slot they took: a day, or one carton a day. */
  static void pairs(ShrinkFilter<MilkCase> filter) {
    MilkCase whole = filter.best();
    List<MilkCase> proposals = new ArrayList<>();
    for (int pair = 0;
        filter.runsAreCheap() && whole.size() <= FEW && pair < whole.size() * whole.size();
        pair++) {
      int first = pair / whole.size();
      int second = pair % whole.size();
      MilkCase rest = whole.keep(i -> i != first && i != second);
      proposals.add(rest);
      proposals.add(rest.withPerDay(whole.perDay() - 1));
      proposals.add(rest.map(day -> day >= whole.expiry(first) ? day - 1 : day));
    }
    filter.offerFirst(proposals);
  }
}
