package cartons.harness.shrink;

import java.util.List;

/** Passes that take cartons away. */
final class Deletions {
  /** Passes that cost a run for each pair of cartons stop at this size. */
  private static final int FEW = 12;

  private Deletions() {}

  /** Keeps only the first or last 1, 2, 4... cartons of each row, as it stands and sorted. */
  static void keepEnds(ShrinkFilter filter) {
    EditableInstance whole = filter.best();
    List<EditableInstance> orders = List.of(whole, whole.sorted());
    for (int count = 1; count <= whole.size() / 4 && filter.isOpen(); count *= 2) {
      int kept = count;
      for (EditableInstance order : orders) {
        for (EditableInstance end :
            List.of(
                order.keep(i -> order.fromStart(i) < kept),
                order.keep(i -> order.fromEnd(i) < kept))) {
          if (filter.offer(end) || filter.offer(end.withCapacityOf(whole.perDay()))) {
            return;
          }
        }
      }
    }
  }

  /** Deletes runs of cartons, from half of them down to one part in {@code finest}. */
  static void runs(ShrinkFilter filter, int finest) {
    for (int run = filter.best().size() / 2;
        run > 0 && filter.best().size() / run <= finest;
        run /= 2) {
      for (int from = 0; from < filter.best().size() && filter.isOpen(); ) {
        int first = from;
        int end = from + run;
        if (!filter.offer(filter.best().keep(i -> i < first || i >= end))) {
          from = end;
        }
      }
    }
  }

  /** Cuts a span of days out of the calendar, with its cartons, and closes the gap. */
  static void days(ShrinkFilter filter) {
    EditableInstance whole = filter.best();
    int[] days = whole.days();
    for (int span = days.length / 2; span > 0 && days.length / span <= FEW; span /= 2) {
      for (int at = 0; at < days.length && filter.isOpen(); at += span) {
        int first = days[at];
        int end = days[Math.min(at + span, days.length) - 1] + 1;
        EditableInstance rest = whole.keep(i -> whole.expiry(i) < first || whole.expiry(i) >= end);
        if (filter.offer(rest.map(day -> day < first ? day : day - (end - first)))) {
          return;
        }
      }
    }
  }

  /** Keeps one carton in k, or in 2, and lowers k to match, so that full days stay full. */
  static void thin(ShrinkFilter filter) {
    EditableInstance sorted = filter.best().sorted();
    for (int step : new int[] {sorted.perDay(), 2}) {
      EditableInstance thinned = sorted.keep(i -> sorted.fromStart(i) % step == 0);
      if (filter.offer(thinned.withPerDay(sorted.perDay() / step))) {
        return;
      }
    }
  }

  /** Deletes one or two cartons along with the slot they took: a day, or one carton a day. */
  static void pairs(ShrinkFilter filter) {
    EditableInstance whole = filter.best();
    for (int pair = 0; whole.size() <= FEW && pair < whole.size() * whole.size(); pair++) {
      int first = pair / whole.size();
      int second = pair % whole.size();
      EditableInstance rest = whole.keep(i -> i != first && i != second);
      if (filter.offer(rest)
          || filter.offer(rest.withPerDay(whole.perDay() - 1))
          || filter.offer(rest.map(day -> day >= whole.expiry(first) ? day - 1 : day))) {
        return;
      }
    }
  }
}
