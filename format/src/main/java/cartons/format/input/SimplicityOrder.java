package cartons.format.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import org.apiguardian.api.API;

/** Fewer tokens, then shorter words and reals, then numbers nearer zero. */
@API(status = INTERNAL)
public final class SimplicityOrder {
  public static final Comparator<InputValues> SIMPLER_FIRST =
      Comparator.comparingInt((InputValues input) -> input.tokens)
          .thenComparingLong(input -> input.letters)
          .thenComparing(SimplicityOrder::magnitude)
          .thenComparing(SimplicityOrder::compareCells);

  private SimplicityOrder() {}

  /** The sum of its numbers as they are held, signs apart. */
  private static BigInteger magnitude(InputValues input) {
    return input
        .numbers()
        .mapToObj(cell -> BigInteger.valueOf(HeldRange.distance(input.value(cell))))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int compareCells(InputValues a, InputValues b) {
    int order = 0;
    for (int i = 0; order == 0 && i < Math.min(a.size, b.size); i++) {
      if (a.part(i) instanceof Name name && name.length != null && name.equals(b.part(i))) {
        String first = a.word(a.value(i));
        String second = b.word(b.value(i));
        int at = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        String alphabet = name.type.alphabet();
        order =
            at < 0 ? 0 : alphabet.indexOf(first.charAt(at)) - alphabet.indexOf(second.charAt(at));
      } else {
        order = Long.compare(HeldRange.distance(a.value(i)), HeldRange.distance(b.value(i)));
        order = order == 0 ? Long.compare(b.value(i), a.value(i)) : order;
      }
    }
    return order;
  }
}
