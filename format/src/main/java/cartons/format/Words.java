package cartons.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Draws the words of one case: from few letters or all, periodic, mirrored, sorted or in runs. */
final class Words {
  enum Shape {
    RANDOM,
    SKEWED,
    PERIODIC,
    RUNS,
    MIRRORED,
    SORTED,
    COPIED
  }

  private static final List<Shape> DRAWN =
      List.of(
          Shape.RANDOM,
          Shape.RANDOM,
          Shape.RANDOM,
          Shape.SKEWED,
          Shape.SKEWED,
          Shape.SKEWED,
          Shape.PERIODIC,
          Shape.RUNS,
          Shape.MIRRORED,
          Shape.SORTED,
          Shape.COPIED,
          Shape.COPIED);

  private final Dice dice;
  private final Shape shape;
  private final int letters;
  private final int skew;
  private final int noise;
  private final Map<String, String> alphabets = new HashMap<>();
  private final List<String> earlier = new ArrayList<>();
  private String favourite = "";

  /** Plain words are drawn evenly from the whole alphabet. */
  Words(Dice dice, boolean plain) {
    this.dice = dice;
    shape = plain ? Shape.RANDOM : dice.among(DRAWN);
    letters =
        plain
            ? Integer.MAX_VALUE
            : dice.among(List.of(1, 2, 2, 2, 3, 3, 4, 6, Integer.MAX_VALUE, Integer.MAX_VALUE));
    skew = dice.among(List.of(50, 70, 85, 95));
    noise = shape == Shape.RANDOM ? 0 : dice.among(List.of(0, 0, 1, 2));
  }

  /** Words from the samples, to copy pieces of. */
  void learn(List<String> words) {
    earlier.addAll(words);
  }

  /** Keeps to the letters and pieces of one word, wherever an alphabet has them. */
  void favour(String word) {
    favourite = word;
  }

  String draw(String whole, int length) {
    boolean favoured =
        !favourite.isEmpty() && favourite.chars().allMatch(letter -> whole.indexOf(letter) >= 0);
    return favoured
        ? draw(whole, favourite, favourite, length)
        : draw(whole, alphabets.computeIfAbsent(whole, this::some), "", length);
  }

  private String draw(String whole, String alphabet, String chosen, int length) {
    char[] word = new char[length];
    int period = 1 + dice.below(Math.min(length, 4));
    String model = !chosen.isEmpty() ? chosen : earlier.isEmpty() ? alphabet : dice.among(earlier);
    int offset = dice.percent(50) ? 0 : dice.below(model.length());
    for (int i = 0; i < length; i++) {
      char any = alphabet.charAt(dice.below(alphabet.length()));
      word[i] =
          shape == Shape.COPIED
              ? (whole.indexOf(model.charAt(offset % model.length())) < 0
                  ? any
                  : model.charAt(offset % model.length()))
              : letter(word, i, any, alphabet.charAt(0), period);
      offset = shape == Shape.COPIED && dice.percent(15) ? dice.below(model.length()) : offset + 1;
    }
    if (shape == Shape.SORTED) {
      Arrays.sort(word);
    }
    for (int i = dice.below(noise + 1); i > 0; i--) {
      word[dice.below(length)] = whole.charAt(dice.below(whole.length()));
    }
    String made = new String(word);
    if (earlier.size() < 8) {
      earlier.add(made);
    }
    return made;
  }

  private char letter(char[] word, int i, char any, char usual, int period) {
    return switch (shape) {
      case RANDOM, SORTED, COPIED -> any;
      case SKEWED -> dice.percent(skew) ? usual : any;
      case PERIODIC -> i < period ? any : word[i - period];
      case RUNS -> i > 0 && dice.percent(skew) ? word[i - 1] : any;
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
    int way = dice.below(4);
    if (way < 2) {
      dice.shuffle(order);
    }
    int from = way == 2 ? order.length - count : 0;
    long[] chosen = Arrays.copyOfRange(order, from, from + count);
    dice.shuffle(chosen);
    return LongStream.of(chosen)
        .mapToObj(at -> Character.toString(whole.charAt((int) at)))
        .collect(joining());
  }
}
