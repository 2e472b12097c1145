package cartons.harness.stress.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.format.input.InputValues;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;

/**
 * The legal inputs that a hunt has met, in groups by the kind of their answer and by their size.
 * Each group is as likely to be picked as any other, so that a rare answer gets its share.
 */
final class InputPool {
  private static final int MOST_GROUPS = 200;
  private static final int MOST_IN_GROUP = 50;

  /** So many words, such as YES and NO, are each a kind. Any later one is just a word. */
  private static final int MOST_WORDS = 6;

  /** Of an answer, only so many tokens are looked at. */
  private static final int MOST_TOKENS = 20;

  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,19}(\\.\\d+)?");
  private static final double[] MAGNITUDES = {-1, 0, 1, 10, 1000, Integer.MAX_VALUE};

  private record Group(Set<String> answer, int size) {}

  private record Offer(StressInput input, Examination examination) {}

  private final NavigableMap<Long, Offer> offered = new ConcurrentSkipListMap<>();
  private final Map<Group, List<InputValues>> groups = new LinkedHashMap<>();
  private final Set<Long> fingerprints = new HashSet<>();
  private final Set<String> words = new HashSet<>();

  /** An input that the reference had no time for may break a promise, and is left out. */
  void offer(long position, StressInput input, Examination examination) {
    if (input.isSmall() && input.values().isPresent() && !examination.lackedTime()) {
      offered.put(position, new Offer(input, examination));
    }
  }

  /**
   * The groups of what was offered before a position, in the order of the hunt and not its jobs.
   */
  List<List<InputValues>> before(long position) {
    offered.headMap(position).values().forEach(this::admit);
    offered.headMap(position).clear();
    return groups.values().stream().map(List::copyOf).toList();
  }

  private void admit(Offer offer) {
    int size = Integer.highestOneBit(offer.input.measures().weight());
    Group group = new Group(kindOf(offer.examination.answer()), size);
    List<InputValues> members = groups.getOrDefault(group, new ArrayList<>());
    if ((members.isEmpty() ? groups.size() < MOST_GROUPS : members.size() < MOST_IN_GROUP)
        && fingerprints.add(offer.input.fingerprint())) {
      members.add(offer.input.values().orElseThrow());
      groups.put(group, members);
    }
  }

  /** The kinds of the tokens that it has. Many kinds together are one more kind. */
  private Set<String> kindOf(byte[] answer) {
    Set<String> kinds = new HashSet<>();
    StringTokenizer tokens = new StringTokenizer(new String(answer, UTF_8));
    for (int nth = 0; nth < MOST_TOKENS && tokens.hasMoreTokens(); nth++) {
      kinds.add(kindOf(tokens.nextToken()));
    }
    return kinds.size() > 2 ? Set.of("many kinds") : kinds;
  }

  private String kindOf(String token) {
    if (NUMBER.matcher(token).matches()) {
      return "number " + Arrays.binarySearch(MAGNITUDES, Double.parseDouble(token) + 0.0);
    }
    if (words.size() < MOST_WORDS) {
      words.add(token);
    }
    return words.contains(token) ? token : "a word";
  }
}
