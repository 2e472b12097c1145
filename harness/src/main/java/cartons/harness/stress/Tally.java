package cartons.harness.stress;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Counts what became of a hunt's cases, by their positions. */
@API(status = INTERNAL)
public final class Tally {
  /** If this many fail before any input has run, no more are tried. */
  private static final int HOPELESS = 200;

  private record Group(Ruling first, BitSet positions) {}

  private final Map<String, Group> groups = new TreeMap<>();
  private int largestCompared;
  private int largestRun;

  Tally() {}

  synchronized void note(long position, Ruling ruling, int tokens) {
    int bit = (int) Math.min(position, Integer.MAX_VALUE - 1);
    groups.values().forEach(group -> group.positions.clear(bit));
    groups
        .computeIfAbsent(ruling.kind() + ruling.why(), any -> new Group(ruling, new BitSet()))
        .positions
        .set(bit);
    largestCompared = Math.max(largestCompared, ruling.kind() == Ruling.Kind.ANSWERED ? tokens : 0);
    largestRun = Math.max(largestRun, ruling.runs() ? tokens : 0);
  }

  /** Of the first so many cases. */
  private synchronized int count(Predicate<Ruling> wanted, long cases) {
    return groups.values().stream()
        .filter(group -> wanted.test(group.first))
        .mapToInt(
            group -> group.positions.get(0, (int) Math.min(cases, Integer.MAX_VALUE)).cardinality())
        .sum();
  }

  private int count(Predicate<Ruling> wanted) {
    return count(wanted, Long.MAX_VALUE);
  }

  /** How many of the first so many cases were not run, or were too much for the reference. */
  public synchronized int skipped(long cases) {
    BitSet seen = new BitSet();
    groups.values().forEach(group -> seen.or(group.positions));
    // A hunt that runs out of time leaves a gap before the largest inputs.
    return count(
        ruling -> !ruling.why().isEmpty(),
        Math.min(cases, Integer.MAX_VALUE) + seen.length() - seen.cardinality());
  }

  /** Whether nearly everything has failed. The samples, which were given, do not count. */
  synchronized boolean isHopeless(int samples, boolean finished) {
    int failed = count(ruling -> ruling.kind() == Ruling.Kind.FAILED);
    return failed >= (finished ? 1 : HOPELESS)
        && count(Ruling::runs) <= (failed == count(any -> true) - samples ? samples : 0);
  }

  synchronized boolean hasSeen(int position) {
    return groups.values().stream().anyMatch(group -> group.positions.get(position));
  }

  boolean hasAny(Predicate<Ruling> wanted) {
    return count(wanted) > 0;
  }

  /** The commonest reason for which inputs were skipped. */
  synchronized IOException nothingCompared() {
    Ruling usual =
        groups.values().stream()
            .max(Comparator.comparingInt(group -> group.positions.cardinality()))
            .orElseThrow()
            .first;
    return new IOException("no input could be judged: " + usual);
  }

  /** What was compared and what was not, in sentences. */
  synchronized String summary(boolean byChecker) {
    List<String> sentences = new ArrayList<>();
    int compared = count(ruling -> ruling.kind() == Ruling.Kind.ANSWERED);
    int alone = count(ruling -> ruling.kind() == Ruling.Kind.UNANSWERED);
    if (compared > 0) {
      sentences.add(
          String.format(
              Locale.ROOT, "Compared %,d, of up to %,d tokens.", compared, largestCompared));
    }
    if (alone > 0) {
      sentences.add(
          String.format(
              Locale.ROOT,
              "Ran %,d, of up to %,d tokens, with no answer to compare: only for %scrashes, time"
                  + " and memory.",
              alone,
              largestRun,
              byChecker ? "the checker's verdict, " : ""));
    }
    String reasons =
        groups.values().stream()
            .filter(group -> !group.first.why().isEmpty() && !group.positions.isEmpty())
            .map(
                group ->
                    String.format(
                        Locale.ROOT, "%s (%,d)", group.first.why(), group.positions.cardinality()))
            .collect(joining("; "));
    sentences.add(
        reasons.isEmpty()
            ? "Skipped none."
            : String.format(Locale.ROOT, "Skipped %,d: %s.", skipped(Long.MAX_VALUE), reasons));
    return String.join(" ", sentences).replace(" 1 tokens", " 1 token");
  }
}
