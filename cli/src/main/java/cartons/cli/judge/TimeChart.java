package cartons.cli.judge;

import cartons.harness.engine.Growth;
import cartons.harness.judge.Scorecard;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Time against size. Places are in the pixels of the page's chart, with y running up from 0. */
record TimeChart(String caption, List<Point> points, String largestSize, String longestTime) {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 140;

  record Point(long x, long y, String label) {}

  /** The timings of the failing family if it was timed, or else those of the tests. */
  static TimeChart of(Optional<Growth> growth, Scorecard card) {
    Optional<List<Growth.Timing>> family =
        growth.filter(Growth::isBySize).map(Growth::timings).filter(timings -> timings.size() > 2);
    List<Growth.Timing> timings =
        family.orElseGet(() -> card.results().stream().map(TimeChart::timing).toList());
    long size = timings.stream().mapToLong(Growth.Timing::size).reduce(1, Math::max);
    double seconds = timings.stream().mapToDouble(Growth.Timing::seconds).reduce(0.001, Math::max);
    return new TimeChart(
        family.isPresent()
            ? "Time on the failing test's family, against the cartons in its longer row"
            : "Time on each test, against its cartons",
        timings.stream()
            .map(
                timing ->
                    new Point(
                        timing.size() * WIDTH / size,
                        -Math.round(timing.seconds() * HEIGHT / seconds),
                        TargetResult.time(timing.seconds()) + " at " + grouped(timing.size())))
            .toList(),
        grouped(size),
        TargetResult.time(seconds));
  }

  private static Growth.Timing timing(Scorecard.Result result) {
    return new Growth.Timing(result.test().cartons(), result.outcome().usage().seconds());
  }

  private static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
