package cartons.format.cases;

import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Makes each word or list from the one before: a rotation, a reversal, a rearrangement or a near
 * copy.
 */
final class RelatedParts implements ValuePattern {
  private final SeededRandom random;
  private final Map<Name, List<Long>> plans = new HashMap<>();
  private final Map<Name, List<Long>> lists = new HashMap<>();
  private List<Long> lastList = List.of();
  private String lastWord = "";

  RelatedParts(SeededRandom random) {
    this.random = random;
  }

  @Override
  public long number(Name name, HeldRange range, Index outer, Index own, long drawn) {
    if (name.kind == Name.Kind.LENGTH) {
      return !lastWord.isEmpty() && range.holds(lastWord.length()) ? lastWord.length() : drawn;
    }
    if (own.nth() == 0) {
      plans.put(name, lastList.size() == own.count() ? varied(lastList, drawn, random) : List.of());
      lists.remove(name);
    }
    List<Long> plan = plans.getOrDefault(name, List.of());
    long value =
        own.nth() < plan.size() && range.holds(plan.get(own.nth())) ? plan.get(own.nth()) : drawn;
    List<Long> list = lists.computeIfAbsent(name, none -> new ArrayList<>());
    list.add(value);
    lastList = own.count() > 1 && list.size() == own.count() ? List.copyOf(list) : lastList;
    return value;
  }

  @Override
  public String word(Name name, Index own, String drawn) {
    boolean fits =
        !drawn.isEmpty() && lastWord.length() == drawn.length() && name.type.hasLettersOf(lastWord);
    lastWord = fits ? varied(lastWord, drawn.charAt(0), random) : drawn;
    return lastWord;
  }

  static String varied(String earlier, char another, SeededRandom random) {
    return varied(earlier.chars().boxed().toList(), (int) another, random).stream()
        .map(Character::toString)
        .collect(Collectors.joining());
  }

  /** A near copy has {@code another} in one place. */
  static <T> List<T> varied(List<T> earlier, T another, SeededRandom random) {
    List<T> copy = new ArrayList<>(earlier);
    int size = copy.size();
    int at = random.below(size);
    switch (random.below(8)) {
      case 0, 1 -> Collections.rotate(copy, size / 2);
      case 2 -> Collections.rotate(copy, at);
      case 3 -> Collections.reverse(copy);
      case 4 -> Collections.reverse(copy.subList(at, at + 1 + random.below(size - at)));
      case 5 -> Collections.swap(copy, at, random.below(size));
      case 6 -> copy.set(at, another);
      default -> {
        long[] order = LongStream.range(0, size).toArray();
        random.shuffle(order);
        return LongStream.of(order).mapToObj(nth -> earlier.get((int) nth)).toList();
      }
    }
    return copy;
  }
}
