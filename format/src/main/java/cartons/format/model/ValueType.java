package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What a name stands for: a number, a word of an alphabet, or a member of a set.
 *
 * @param alphabet the characters of a word; empty for anything else
 * @param members the values of a set as they are held, ascending; empty for anything else
 */
@API(status = INTERNAL)
public record ValueType(
    int decimals, boolean isWord, String alphabet, List<Long> members, Notation notation) {
  /** How a value is written in an input. */
  public enum Notation {
    PLAIN,
    /** With all of its decimals, even zeros. */
    ALL_DECIMALS,
    /** Not at all. It counts the rows before a closing row, or before the end of the input. */
    UNWRITTEN
  }

  public static final ValueType INTEGER = number(0);

  public static ValueType number(int decimals) {
    return number(decimals, Notation.PLAIN);
  }

  public static ValueType number(int decimals, Notation notation) {
    return new ValueType(decimals, false, "", List.of(), notation);
  }

  /** Whether it may hold spaces, and so takes the rest of its line. */
  public boolean isText() {
    return alphabet.indexOf(' ') >= 0;
  }

  public static boolean fitsInAWord(int letter) {
    return !Character.isSpaceChar(letter) && !Character.isISOControl(letter) && letter != 0xFEFF;
  }

  public boolean hasLettersOf(String word) {
    return word.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0);
  }
}
