package cartons.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * How large an input is.
 *
 * @param weight its tokens, with each character of a word counted as one
 * @param longestList the longest of its lists, repeats and words
 * @param largestValue its largest number, sign and decimals apart
 */
@API(status = INTERNAL)
public record InputMeasures(int tokens, int weight, int longestList, long largestValue) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");

  public static InputMeasures of(InputValues input) {
    long longest = 0;
    long largest = 0;
    // The first cell is the whole input, which is repeated once.
    for (int cell = 1; cell < input.size; cell++) {
      if (!(input.part(cell) instanceof Name name) || name.kind == Name.Kind.LENGTH) {
        longest = Math.max(longest, input.value(cell));
      } else if (name.isValue() && !name.isWord()) {
        long size = HeldRange.distance(input.value(cell));
        largest = Math.max(largest, name.decimals() == 0 ? size : size / name.unit());
      }
    }
    return new InputMeasures(
        input.tokens,
        (int) Math.min(Integer.MAX_VALUE, input.tokens + input.letters),
        (int) longest,
        largest);
  }

  /** What can be told of a text that no format describes. */
  public static InputMeasures of(byte[] text) {
    int tokens = 0;
    int weight = 0;
    long largest = 0;
    for (StringTokenizer all = new StringTokenizer(new String(text, UTF_8));
        all.hasMoreTokens();
        tokens++) {
      String token = all.nextToken();
      boolean number = NUMBER.matcher(token).matches();
      weight += number ? 1 : token.length();
      largest = Math.max(largest, number ? Math.abs(Long.parseLong(token)) : 0);
    }
    return new InputMeasures(tokens, weight, weight, largest);
  }

  /** The most that each number and length reaches, sizes first, by their labels. */
  public static Map<String, BigDecimal> largestByName(InputValues input) {
    long[] most = new long[input.format.names().size()];
    Arrays.fill(most, -1);
    for (int cell = 0; cell < input.size; cell++) {
      if (input.part(cell) instanceof Name name) {
        most[name.id] = Math.max(most[name.id], HeldRange.distance(input.value(cell)));
      }
    }
    Map<String, BigDecimal> extents = new LinkedHashMap<>();
    List<Name> names = new ArrayList<>(input.format.names());
    names.sort(Comparator.comparing(name -> !input.format.isSize(name)));
    for (Name name : names) {
      boolean measured = name.isValueOrLength() && !name.isWord() && name.type.members().isEmpty();
      if (measured && most[name.id] >= 0) {
        extents.merge(label(input.format, name), name.number(most[name.id]).low(), BigDecimal::max);
      }
    }
    return extents;
  }

  /** What a name's extent is called: a signed number is {@code |x|}. */
  public static String label(BoundedFormat format, Name name) {
    return format.range(name).low().signum() < 0 ? "|" + name + "|" : name.toString();
  }
}
