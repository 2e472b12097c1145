package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.format.input.InputValues;
import cartons.format.number.SeededRandom;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.judging.StressCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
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

  private record Member(long position, InputValues values) {}

  private final NavigableMap<Long, StressCase> offered = new ConcurrentSkipListMap<>();
  private final Map<Group, List<Member>> groups = new LinkedHashMap<>();
  private final Set<Long> fingerprints = new HashSet<>();
  private final Set<String> words = new HashSet<>();

  /** An input that was too much for the reference may break a promise, and is left out. */
  void offer(long position, StressCase input) {
    Examination examination = input.examination();
    if (input.isSmall()
        && input.values().isPresent()
        && examination.runs()
        && examination.kind() != Examination.Kind.TOO_MUCH) {
      offered.put(position, input);
    }
  }

  /** Takes in what was offered before a position, in the order of the hunt and not of its jobs. */
  synchronized void admit(long before) {
    offered.headMap(before).forEach(this::admit);
    offered.headMap(before).clear();
  }

  private void admit(long position, StressCase input) {
    Group group =
        new Group(kindOf(input.examination().answer()), Integer.highestOneBit(input.weight()));
    List<Member> members = groups.getOrDefault(group, new ArrayList<>());
    if ((members.isEmpty() ? groups.size() < MOST_GROUPS : members.size() < MOST_IN_GROUP)
        && fingerprints.add(input.fingerprint())) {
      members.add(new Member(position, input.values().orElseThrow()));
      groups.put(group, members);
    }
  }

  /** One of the inputs that came before a position. */
  synchronized Optional<InputValues> pick(long before, SeededRandom random) {
    List<List<Member>> open =
        groups.values().stream().filter(group -> group.get(0).position < before).toList();
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            random.among(
                    random.among(open).stream().filter(each -> each.position < before).toList())
                .values);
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
