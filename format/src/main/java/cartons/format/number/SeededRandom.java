package cartons.format.number;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** SplitMix64, with every draw spelled out, so that a seed gives the same bytes on any JDK. */
@API(status = INTERNAL)
public final class SeededRandom {
  private long state;

  public SeededRandom(long seed, long number) {
    state = seed;
    state = next() + number;
    state = next();
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public long in(HeldRange range) {
    long count = range.high() - range.low() + 1;
    return count > 0 ? range.low() + (next() >>> 1) % count : range.clamp(next());
  }

  public <T> T among(List<T> items) {
    return items.get(below(items.size()));
  }

  /** The word, with one of the alphabet's letters in one place. */
  public String changeLetter(String word, String alphabet) {
    if (word.isEmpty() || alphabet.isEmpty()) {
      return word;
    }
    char[] letters = word.toCharArray();
    letters[below(letters.length)] = alphabet.charAt(below(alphabet.length()));
    return new String(letters);
  }

  public void shuffle(long[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = below(i + 1);
      long kept = values[i];
      values[i] = values[other];
      values[other] = kept;
    }
  }
}
