package cartons.format.draw;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/** Draws the words of one case: from few letters or all, periodic, mirrored, sorted or in runs. */
@API(status = INTERNAL)
public final class WordDrawer {
  enum WordPattern {
    RANDOM,
    SKEWED,
    PERIODIC,
    RUNS,
    MIRRORED,
    SORTED,
    COPIED;

    /** Each as often as it should be drawn. */
    static final List<WordPattern> DRAWN =
        List.of(
            RANDOM, RANDOM, RANDOM, SKEWED, SKEWED, SKEWED, PERIODIC, RUNS, MIRRORED, SORTED,
            COPIED, COPIED);
  }

  private final SeededRandom random;
  private final WordPattern pattern;
  private final int letters;
  private final int skew;
  private final int noise;
  private final Map<String, String> alphabets = new HashMap<>();
  private final List<String> earlier = new ArrayList<>();
  private String favourite = "";

  /** Plain words are drawn evenly from the whole alphabet. */
  WordDrawer(SeededRandom random, boolean plain) {
    this.random = random;
    pattern = plain ? WordPattern.RANDOM : random.among(WordPattern.DRAWN);
    letters =
        plain
            ? Integer.MAX_VALUE
            : random.among(List.of(1, 2, 2, 2, 3, 3, 4, 6, Integer.MAX_VALUE, Integer.MAX_VALUE));
    skew = random.among(List.of(50, 70, 85, 95));
    noise = pattern == WordPattern.RANDOM ? 0 : random.among(List.of(0, 0, 1, 2));
  }

  /** Words from the samples, to copy pieces of. */
  public void learn(List<String> words) {
    words.stream().filter(word -> !word.isEmpty()).forEach(earlier::add);
  }

  /** Keeps to the letters and pieces of one word, wherever an alphabet has them. */
  public void favour(String word) {
    favourite = word;
  }

  public String draw(String whole, int length) {
    boolean favoured =
        !favourite.isEmpty() && favourite.chars().allMatch(letter -> whole.indexOf(letter) >= 0);
    String alphabet = favoured ? favourite : alphabets.computeIfAbsent(whole, this::some);
    char[] word = new char[length];
    int period = 1 + random.below(Math.min(length, 4));
    String model = favoured || earlier.isEmpty() ? alphabet : random.among(earlier);
    int offset = random.percent(50) ? 0 : random.below(model.length());
    for (int i = 0; i < length; i++) {
      char any = alphabet.charAt(random.below(alphabet.length()));
      word[i] =
          pattern == WordPattern.COPIED
              ? (whole.indexOf(model.charAt(offset % model.length())) < 0
                  ? any
                  : model.charAt(offset % model.length()))
              : letter(word, i, any, alphabet.charAt(0), period);
      offset =
          pattern == WordPattern.COPIED && random.percent(15)
              ? random.below(model.length())
              : offset + 1;
    }
    if (pattern == WordPattern.SORTED) {
      Arrays.sort(word);
    }
    for (int i = random.below(noise + 1); i > 0; i--) {
      word[random.below(length)] = whole.charAt(random.below(whole.length()));
    }
    String made = new String(word);
    if (earlier.size() < 8) {
      earlier.add(made);
    }
    return made;
  }

  private char letter(char[] word, int i, char any, char usual, int period) {
    return switch (pattern) {
      case RANDOM, SORTED, COPIED -> any;
      case SKEWED -> random.percent(skew) ? usual : any;
      case PERIODIC -> i < period ? any : word[i - period];
      case RUNS -> i > 0 && random.percent(skew) ? word[i - 1] : any;
      case MIRRORED -> 2 * i < word.length ? any : word[word.length - 1 - i];
    };
  }

  /** The word, with its first letters changed to put it in its place among so many in order. */
  static String ranked(String word, String alphabet, int row, int count) {
    char[] sorted = alphabet.toCharArray();
    Arrays.sort(sorted);
    char[] letters = word.toCharArray();
    long share = row;
    for (long at = 0, apart = 1;
        at < letters.length && apart < count;
        at++, apart *= sorted.length) {
      share *= sorted.length;
      letters[(int) at] = sorted[(int) (share / count)];
      share %= count;
    }
    return new String(letters);
  }

  /** Its first letters, its last, or any; with any of them first. */
  private String some(String whole) {
    long[] order = LongStream.range(0, whole.length()).toArray();
    int count = Math.min(letters, order.length);
    int way = random.below(4);
    if (way < 2) {
      random.shuffle(order);
    }
    int from = way == 2 ? order.length - count : 0;
    long[] chosen = Arrays.copyOfRange(order, from, from + count);
    random.shuffle(chosen);
    return LongStream.of(chosen)
        .mapToObj(at -> Character.toString(whole.charAt((int) at)))
        .collect(joining());
  }
}
