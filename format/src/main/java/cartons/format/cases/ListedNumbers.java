package cartons.format.cases;

import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Gives some names their values in turn from a list, which is made for their bound and their count.
 */
final class ListedNumbers implements ValuePattern {
  private final Set<Name> names;
  private final BiFunction<Long, Integer, long[]> maker;
  private final Map<Name, long[]> lists = new HashMap<>();

  ListedNumbers(Set<Name> names, BiFunction<Long, Integer, long[]> maker) {
    this.names = names;
    this.maker = maker;
  }

  @Override
  public long number(Name name, HeldRange range, Index outer, Index own, long drawn) {
    if (!names.contains(name)) {
      return drawn;
    }
    long[] list =
        lists.computeIfAbsent(name, none -> maker.apply(Math.max(2, range.high()), own.count()));
    return list.length > 0 && range.holds(list[own.nth() % list.length])
        ? list[own.nth() % list.length]
        : drawn;
  }
}
