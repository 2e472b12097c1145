package cartons.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The comparisons that bear on one name, sorted by how they can be used. */
final class NameRules {
  private final Name name;

  /** Bounds with the name alone on one side, and known values on the other. */
  private final List<Comparison> plain = new ArrayList<>();

  /** The name's other rules, each with its names from a list that has ended. */
  final List<Other> others = new ArrayList<>();

  /** Every bound and hint that reaches it, through names that come later too. */
  final List<Comparison> ahead = new ArrayList<>();

  /** The known names on which all of those depend. */
  final List<Name> inputs;

  /** A rule that must hold for each row of {@code listed}, if it has any. */
  record Other(Comparison rule, List<Name> listed, boolean byExtremes) {}

  /**
   * A total is asked about from {@code place}, the start of its repeat; any other name from itself.
   */
  NameRules(Name name, Name place, Map<Name, List<Comparison>> boundsByName) {
    this.name = name;
    for (Comparison rule : name.comparisons) {
      List<Name> listed =
          rule.names().stream()
              .filter(each -> !each.equals(name) && !each.isKnownAt(name))
              .toList();
      if (listed.isEmpty() && rule.isPlainBoundOn(name) && name.equals(place)) {
        plain.add(rule);
      } else {
        others.add(
            new Other(rule, listed, listed.size() == 1 && rule.isPlainBoundOn(listed.get(0))));
      }
    }
    Set<Comparison> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Name> met = new LinkedHashSet<>(List.of(name));
    for (Deque<Name> open = new ArrayDeque<>(met); !open.isEmpty(); ) {
      for (Comparison bound : boundsByName.getOrDefault(open.remove(), List.of())) {
        if (reached.add(bound)) {
          ahead.add(bound);
          bound.names().stream()
              .filter(met::add)
              .filter(each -> each.order > place.order)
              .forEach(open::add);
        }
      }
    }
    inputs = met.stream().filter(each -> each.isKnownAt(place)).toList();
    inputs.forEach(place.repeat::borrow);
    if (ahead.size() == plain.size()) {
      ahead.clear();
    }
  }

  /** Just the values that its plain bounds allow. */
  Range exact(Function<Name, Interval> known) {
    Range range = Range.ALL;
    for (Comparison bound : plain) {
      range =
          range.within(
              Range.of(bound.allowed(name.equals(bound.left().get(0)), known), name.decimals()));
    }
    return range;
  }

  /** The values that seem to leave the later names possible; or, if none do, all that it can be. */
  Interval lookingAhead(Function<Name, Interval> known) {
    if (ahead.isEmpty()) {
      return name.range;
    }
    Narrowing ranges =
        new Narrowing(each -> inputs.contains(each) ? known.apply(each) : each.range);
    return ranges.by(ahead).isEmpty() ? ranges.apply(name) : name.range;
  }
}
