package cartons.format.bounds;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Condition;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.model.Total;
import cartons.format.number.Interval;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A format, with all that follows from it for each name and each repeat.
 *
 * @param facts by the ids of the names
 * @param stated by the ids of the names, their ranges before our own limit on values narrows them
 */
@API(status = INTERNAL)
public record BoundedFormat(
    ParsedFormat parsed,
    List<NameFacts> facts,
    Map<Repeat, RepeatFacts> repeats,
    List<Interval> stated) {
  /** The most values in an input that we make. */
  public static final int MOST_MADE = 4_000_000;

  /**
   * What follows for one name.
   *
   * @param range all that it can be in any input that we make
   * @param isSize whether it says how long something is
   * @param pointsInto the names that bound it from above, so that it may be an index
   * @param terms what it adds to totals
   */
  public record NameFacts(
      Interval range,
      boolean isSize,
      Set<Name> pointsInto,
      NameComparisons comparisons,
      List<RuleUse> rules,
      List<Total.Term> terms,
      List<Condition> conditions) {
    public boolean builds(Rule.Construction construction) {
      return rules.stream().anyMatch(use -> use.builds(construction));
    }
  }

  /**
   * What follows for one repeat.
   *
   * @param borrowed names of earlier lists beside it, whose value at the same position is needed
   */
  public record RepeatFacts(
      List<List<Part>> body, List<RuleUse> rules, List<Total> totals, List<Name> borrowed) {}

  public List<Name> names() {
    return parsed.names();
  }

  public NameFacts of(Name name) {
    return facts.get(name.id);
  }

  public RepeatFacts of(Repeat repeat) {
    return requireNonNull(repeats.get(repeat));
  }

  public Interval range(Name name) {
    return of(name).range;
  }

  /** Whether its bounds seem to allow more values than we make. */
  public boolean allowsMore() {
    return parsed.rowCost(parsed.whole()).evaluate(name -> stated.get(name.id)).high().doubleValue()
        > MOST_MADE;
  }

  public boolean isSize(Part part) {
    return part instanceof Name name && of(name).isSize;
  }

  /** Whether a rule needs the rows of a list that has ended. */
  public boolean looksBack() {
    return !parsed.conditions().isEmpty()
        || parsed.rules().stream().anyMatch(use -> use.rule().readsColumns())
        || repeats.values().stream().anyMatch(repeat -> !repeat.borrowed.isEmpty())
        || facts.stream()
            .flatMap(name -> name.comparisons.others.stream())
            .anyMatch(other -> !other.listed().isEmpty());
  }
}
