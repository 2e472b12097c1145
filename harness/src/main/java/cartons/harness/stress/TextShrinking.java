package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cartons.harness.engine.ShrinkFilter;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Passes for an input that no format describes. They guess which earlier number counts what they
 * drop, and a validator says whether the guess was right.
 */
final class TextShrinking {
  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,17})");

  /** How many of the numbers before a place may be taken for its count. */
  private static final int MOST_COUNTS = 4;

  /** Runs of up to so many lines are dropped at any line, since a test may be such a run. */
  private static final int SHORT_RUN = 4;

  /** No problem has numbers on both sides of this one. */
  private static final long FAR = 1_000_000_000_000_000_000L;

  private record Place(int line, int column) {}

  private final ShrinkFilter<StressCase> filter;
  private final ValidatorProbes probes;
  private final InputExaminer examiner;

  /** Whether something may be dropped with no count, which can move a token to another line. */
  private final boolean linesAreTested;

  TextShrinking(ShrinkFilter<StressCase> filter, ValidatorProbes probes, InputExaminer examiner) {
    this.filter = filter;
    this.probes = probes;
    linesAreTested = probes.heedLines(filter.best().input());
    this.examiner = examiner;
  }

  /** Drops lines. A count falls by their number, or by one if they are a test. */
  void dropLines() {
    List<List<String>> lines = best();
    for (int run : runs(lines.size() - 1)) {
      for (int first = lines.size() - run; first >= 0; first -= run > SHORT_RUN ? run : 1) {
        int start = first;
        Consumer<List<List<String>>> drop = copy -> copy.subList(start, start + run).clear();
        List<Consumer<List<List<String>>>> ways = new ArrayList<>();
        for (Place count : counts(lines, first, value -> value > 0 && value <= lines.size())) {
          IntStream.of(run, 1)
              .distinct()
              .filter(by -> by < value(lines, count))
              .forEach(by -> ways.add(lowering(count, by).andThen(drop)));
        }
        ways.addAll(linesAreTested ? List.of(drop) : List.of());
        if (offer(lines, ways)) {
          return;
        }
      }
    }
  }

  /** Drops tokens of a line or letters of a word, there alone or in the like lines below too. */
  void dropColumns() {
    List<List<String>> lines = best();
    for (int line = 0; line < lines.size(); line++) {
      int width = width(lines.get(line));
      if (lines.get(line).size() == 1 && !isBounded(lines, new Place(line, 0))) {
        continue;
      }
      int before = linesAreTested ? line + 1 : line;
      List<Place> counts = counts(lines, before, value -> value == width || value == width - 1);
      for (int run : runs(width - 1)) {
        for (int first = width - run; first >= 0; first -= run) {
          List<Consumer<List<List<String>>>> ways = new ArrayList<>();
          for (int last : List.of(line, lines.size() - 1)) {
            Consumer<List<List<String>>> drop = dropping(line, last, first, run);
            counts.forEach(count -> ways.add(lowering(count, run).andThen(drop)));
            ways.addAll(linesAreTested ? List.of(drop) : List.of());
          }
          if (offer(lines, ways)) {
            return;
          }
        }
      }
    }
  }

  /** Brings each integer nearer zero. */
  void lowerNumbers() {
    for (Place place : integers(best(), Integer.MAX_VALUE)) {
      List<List<String>> lines = best();
      long value = value(lines, place);
      if (isBounded(lines, place)) {
        filter.lower(
            Math.abs(value),
            to -> changed(lines, lowering(place, value - Long.signum(value) * to)));
      }
      if (!filter.isOpen()) {
        return;
      }
    }
  }

  /** Of an integer, whether the validators know a bound on the side that it would move to. */
  private boolean isBounded(List<List<String>> lines, Place place) {
    if (!INTEGER.matcher(lines.get(place.line).get(place.column)).matches()) {
      return true;
    }
    long value = value(lines, place);
    return probes.refuse(changed(lines, lowering(place, value + Long.signum(value) * FAR)).bytes());
  }

  private List<List<String>> best() {
    return new String(filter.best().bytes(), UTF_8)
        .lines()
        .map(line -> List.of(line.split(" ", -1)))
        .toList();
  }

  /** Whether the pass should end, because one was taken or time is up. */
  private boolean offer(List<List<String>> lines, List<Consumer<List<List<String>>>> ways) {
    return filter.offerFirst(ways.size(), nth -> changed(lines, ways.get(nth))) >= 0
        || !filter.isOpen();
  }

  private StressCase changed(List<List<String>> lines, Consumer<List<List<String>>> change) {
    List<List<String>> copy = new ArrayList<>();
    lines.forEach(line -> copy.add(new ArrayList<>(line)));
    change.accept(copy);
    String text = copy.stream().map(line -> String.join(" ", line) + "\n").collect(joining());
    return examiner.proposal(StressInput.of(text.getBytes(UTF_8), Origin.DERIVED));
  }

  /** Halving from the longest, and then each short one. */
  private static int[] runs(int longest) {
    return IntStream.iterate(
            longest,
            run -> run > 0,
            run -> run > SHORT_RUN ? Math.max(SHORT_RUN, run / 2) : run - 1)
        .toArray();
  }

  private static int width(List<String> line) {
    return line.size() == 1 ? line.get(0).length() : line.size();
  }

  private static Consumer<List<List<String>>> dropping(int top, int bottom, int first, int run) {
    return copy -> {
      int tokens = copy.get(top).size();
      int width = width(copy.get(top));
      for (List<String> line : copy.subList(top, bottom + 1)) {
        if (line.size() != tokens || width(line) < first + run || width(line) != width) {
          return;
        } else if (tokens == 1) {
          line.set(0, line.get(0).substring(0, first) + line.get(0).substring(first + run));
        } else {
          line.subList(first, first + run).clear();
        }
      }
    };
  }

  /** The first numbers of the input that fit, and the last ones before a line. */
  private static List<Place> counts(List<List<String>> lines, int before, LongPredicate fits) {
    List<Place> all = integers(lines, before);
    all.removeIf(place -> !fits.test(value(lines, place)));
    if (all.size() > MOST_COUNTS) {
      all.subList(MOST_COUNTS / 2, all.size() - MOST_COUNTS / 2).clear();
    }
    return all;
  }

  private static List<Place> integers(List<List<String>> lines, int before) {
    List<Place> places = new ArrayList<>();
    for (int line = 0; line < Math.min(before, lines.size()); line++) {
      for (int column = 0; column < lines.get(line).size(); column++) {
        if (INTEGER.matcher(lines.get(line).get(column)).matches()) {
          places.add(new Place(line, column));
        }
      }
    }
    return places;
  }

  private static long value(List<List<String>> lines, Place place) {
    return Long.parseLong(lines.get(place.line).get(place.column));
  }

  private static Consumer<List<List<String>>> lowering(Place place, long by) {
    return copy -> copy.get(place.line).set(place.column, Long.toString(value(copy, place) - by));
  }
}
