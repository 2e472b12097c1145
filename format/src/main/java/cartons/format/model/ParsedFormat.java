package cartons.format.model;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * All that a format says.
 *
 * @param names by their ids
 * @param bodies the parts of a row of each repeat, once for each line of a choice; the whole input
 *     first
 * @param words the words that the format itself has, by their numbers
 * @param mayBeZero sizes that may be 0, though the bounds of their own lists need more
 * @param tests the repeats that seem to hold the tests of a file
 * @param warnings where it may not mean what its author meant
 */
@API(status = INTERNAL)
public record ParsedFormat(
    List<Name> names,
    Map<Repeat, List<List<Part>>> bodies,
    List<String> words,
    List<Comparison> comparisons,
    List<RuleUse> rules,
    List<Total> totals,
    List<Condition> conditions,
    Set<Name> mayBeZero,
    Set<Repeat> tests,
    List<String> warnings) {
  public Repeat whole() {
    return names.get(0).repeat;
  }

  public List<List<Part>> body(Repeat repeat) {
    return requireNonNull(bodies.get(repeat));
  }

  public List<RuleUse> rulesOn(Repeat repeat) {
    return rules.stream()
        .filter(use -> use.last().repeat.equals(repeat))
        .sorted(Comparator.comparingInt(RuleUse::group))
        .toList();
  }

  public List<Total> totalsOver(Repeat repeat) {
    return totals.stream()
        .filter(total -> total.repeat().equals(repeat) && !total.isOfOneWord())
        .toList();
  }

  public Optional<Total> totalNamed(Name name) {
    return totals.stream().filter(total -> total.name().equals(name)).findFirst();
  }

  /** About how many values one row has. A word counts one for each eight characters. */
  public Expression rowCost(Repeat repeat) {
    Expression most = Expression.of(1);
    for (List<Part> parts : body(repeat)) {
      long tokens =
          parts.stream().filter(part -> part instanceof Name || part instanceof Part.Fixed).count();
      Expression cost = Expression.of(tokens);
      for (Part part : parts) {
        if (part instanceof Repeat inner) {
          cost = cost.and('+', inner.count.and('*', rowCost(inner)));
        } else if (part instanceof Name name && name.length != null) {
          cost = cost.and('+', name.length.and('/', Expression.of(8)));
        }
      }
      most = most.and('>', cost);
    }
    return most;
  }
}
