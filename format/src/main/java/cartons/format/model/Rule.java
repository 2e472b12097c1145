package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.Interval;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A rule on all the rows of a repeat at once, such as {@code distinct}. It says how it is spelled,
 * checked, met by construction and kept while shrinking.
 */
@API(status = INTERNAL)
public interface Rule {
  /** What names a call takes. */
  enum Operands {
    /** Any names, each of which has the rule by itself. */
    EACH_NAME,
    /** Likewise, but of whole numbers. */
    EACH_INTEGER,
    /** Any names, whose values in one row go together. */
    TUPLE,
    /** The two ends of an edge. */
    EDGE
  }

  /** What the generator builds into the rows of a rule's names. */
  enum Construction {
    DISTINCT_VALUES,
    DISTINCT_ROWS,
    RISING,
    /** No loops and no repeated edges. */
    SIMPLE_GRAPH,
    /** A tree on as many vertices as the first argument says, and then any other edges. */
    SPANNING_TREE
  }

  /** How a call is written. {@code arguments} describes each number that comes before the names. */
  record Spelling(String word, Operands operands, List<String> arguments) {
    public Spelling(String word, Operands operands) {
      this(word, operands, List.of());
    }
  }

  Spelling spelling();

  Set<Construction> construction();

  /** Starts to check the rows of one repeat. */
  RowCheck check(RuleUse use, RowCheck.Context context);

  /** Comparisons that are part of it. */
  default List<Comparison> comparisons(RuleUse use) {
    return List.of();
  }

  /** Whether those comparisons say all there is to it. */
  default boolean isOnlyComparisons(RuleUse use) {
    return false;
  }

  /** More comparisons, which depend on what the written bounds let its names be. */
  default List<Comparison> bounds(RuleUse use, Function<Name, Interval> ranges) {
    return List.of();
  }

  /** The most rows that it allows, given how many values each of its names has. */
  default Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    return Optional.empty();
  }

  default Optional<Expression> leastRows(RuleUse use) {
    return Optional.empty();
  }

  /** How the values of its first name must change when only these rows of them are kept. */
  default Optional<LongUnaryOperator> afterRemoval(Supplier<long[]> kept) {
    return Optional.empty();
  }
}
