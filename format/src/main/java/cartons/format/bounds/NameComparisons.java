package cartons.format.bounds;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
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
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The comparisons that bear on one name, sorted by how they can be used. */
@API(status = INTERNAL)
public final class NameComparisons {
  private final Name name;

  /** Those that can be tested once it is known. */
  public final List<Comparison> own;

  /** Bounds with the name alone on one side, and known values on the other. */
  private final List<Comparison> plain = new ArrayList<>();

  /** The name's other rules, each with its names from a list that has ended. */
  public final List<Other> others;

  /** Every bound and hint that reaches it, through names that come later too. */
  private final List<Comparison> ahead = new ArrayList<>();

  /** The known names on which all of those depend. */
  public final List<Name> inputs;

  /** A rule that must hold for each row of {@code listed}, if it has any. */
  public record Other(Comparison rule, List<Name> listed, boolean byExtremes) {
    /** For {@code x != a}, where a is the list and x is held in the same way: x. */
    public @Nullable Name differsFromList() {
      List<Name> names = rule.names();
      boolean simple =
          rule.operator().equals("!=")
              && listed.size() == 1
              && names.size() == 2
              && rule.left().size() == 1
              && rule.sides().allMatch(Name.class::isInstance)
              && names.get(0).decimals() == names.get(1).decimals();
      return simple ? names.get(1 - names.indexOf(listed.get(0))) : null;
    }
  }

  /**
   * A total is asked about from {@code place}, the start of its repeat; any other name from itself.
   */
  NameComparisons(
      Name name, Name place, List<Comparison> own, Map<Name, List<Comparison>> boundsByName) {
    this.name = name;
    this.own = List.copyOf(own);
    List<Other> rest = new ArrayList<>();
    for (Comparison rule : own) {
      List<Name> listed =
          rule.names().stream()
              .filter(each -> !each.equals(name) && !each.isKnownAt(name))
              .toList();
      if (listed.isEmpty() && rule.isPlainBoundOn(name) && name.equals(place)) {
        plain.add(rule);
      } else {
        rest.add(new Other(rule, listed, listed.size() == 1 && rule.isPlainBoundOn(listed.get(0))));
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
    others = List.copyOf(rest);
    if (ahead.size() == plain.size()) {
      ahead.clear();
    }
  }

  /** Just the values that its plain bounds allow. */
  public HeldRange exact(Function<Name, Interval> known) {
    HeldRange range = HeldRange.ALL;
    for (Comparison bound : plain) {
      Interval allowed = bound.allowed(name.equals(bound.left().get(0)), known);
      range = range.within(HeldRange.of(allowed, name.decimals()));
    }
    return range;
  }

  /** The values that seem to leave the later names possible; or, if none do, all that it can be. */
  public Interval lookingAhead(Function<Name, Interval> known, Function<Name, Interval> usual) {
    if (ahead.isEmpty()) {
      return usual.apply(name);
    }
    IntervalNarrowing ranges =
        new IntervalNarrowing(
            each -> inputs.contains(each) ? known.apply(each) : usual.apply(each));
    return ranges.by(ahead).isEmpty() ? ranges.apply(name) : usual.apply(name);
  }

  /** How many bounds a look ahead goes through. */
  public int reach() {
    return ahead.size();
  }
}
