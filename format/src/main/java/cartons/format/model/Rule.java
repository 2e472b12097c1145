package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.HeldRange;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A rule on all the rows of a repeat at once, such as {@code distinct}. It says how it is checked,
 * met by construction and kept while shrinking.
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
    EDGE,
    /** Words, each of which has the rule on its letters. */
    EACH_WORD,
    /** Names of one row, all of whose values are taken together. */
    POOL,
    /** One name. The argument is a list that has ended. */
    MEMBER
  }

  /** What the generator builds into the rows of a rule's names. */
  enum Construction {
    DISTINCT_VALUES,
    DISTINCT_ROWS,
    RISING,
    FALLING,
    /** No loops and no repeated edges. */
    SIMPLE_GRAPH,
    /** A tree on as many vertices as the first argument says, and then any other edges. */
    SPANNING_TREE
  }

  /** How a call is written. {@code arguments} describes each number that comes before the names. */
  record Spelling(String word, Operands operands, List<String> arguments) {
    public Spelling(String word, Operands operands, String... arguments) {
      this(word, operands, List.of(arguments));
    }
  }

  Spelling spelling();

  default Set<Construction> construction() {
    return Set.of();
  }

  /** Starts to check the rows of one repeat. */
  RowCheck check(RuleUse use, RowCheck.Context context);

  /** The first drafts of the rows of a repeat, before the walk holds them to the rules. */
  interface Draft {
    SeededRandom random();

    int rows();

    /** All the rows of a name, to be changed in place. */
    long[] column(Name name);

    /** What a name may be in this repeat. */
    HeldRange range(Name name);

    /** Nothing, if it comes later in the input. */
    OptionalLong valueOf(Expression argument);

    /** Whether a comparison says which end of an edge is the lower. */
    boolean ordersEnds(RuleUse edge);

    /** The parent of each vertex but 0, which is a lower vertex, in a tree of this case's shape. */
    int[] tree(int vertices);
  }

  /** Changes a draft so that it keeps the rule, where {@link #construction} does not say enough. */
  default void adjust(RuleUse use, Draft draft) {}

  /** The like rule on the letters of a word, if there is one. */
  default Optional<Rule> onLetters() {
    return Optional.empty();
  }

  /** Whether it is about each value by itself, whatever the other rows are. */
  default boolean isOnEachValue() {
    return Set.of(Operands.EACH_WORD, Operands.MEMBER).contains(spelling().operands());
  }

  /** Whether its check asks for {@link RowCheck.Context#column}. */
  default boolean readsColumns() {
    return false;
  }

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

  /** How the values of its names must change when only these are kept, of so many. */
  default Optional<LongUnaryOperator> afterRemoval(Supplier<long[]> kept, int before) {
    return Optional.empty();
  }
}
