package cartons.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** How large an input is, in its format's own names. */
@API(status = INTERNAL)
public final class InputExtents {
  private InputExtents() {}

  /** The most that each number and length reaches, sizes first. A signed number is {@code |x|}. */
  public static Map<String, BigDecimal> of(Values input) {
    long[] most = new long[input.description.names.size()];
    Arrays.fill(most, -1);
    for (int cell = 0; cell < input.size; cell++) {
      if (input.parts[cell] instanceof Name name) {
        most[name.id] = Math.max(most[name.id], Values.distance(input.cells[cell]));
      }
    }
    Map<String, BigDecimal> extents = new LinkedHashMap<>();
    input.description.names.stream()
        .filter(name -> name.kind == Name.Kind.VALUE || name.kind == Name.Kind.LENGTH)
        .filter(name -> most[name.id] >= 0 && !name.isWord() && name.declared.members().isEmpty())
        .sorted(Comparator.comparing(name -> !name.isSize))
        .forEach(
            name ->
                extents.merge(
                    name.range.low().signum() < 0 ? "|" + name + "|" : name.toString(),
                    BigDecimal.valueOf(most[name.id], name.decimals()),
                    BigDecimal::max));
    return extents;
  }
}
