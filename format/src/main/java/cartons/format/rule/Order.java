package cartons.format.rule;

import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The values keep to a direction: 1 is up, and -1 down. If {@code strict}, no two are equal. */
record Order(Spelling spelling, int direction, boolean strict) implements Rule {
  @Override
  public Set<Construction> construction() {
    Construction order = direction > 0 ? Construction.RISING : Construction.FALLING;
    return strict ? Set.of(order, Construction.DISTINCT_VALUES) : Set.of(order);
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    return Optional.of(choices.get(0)).filter(any -> strict);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    boolean numeric = context.isLongNumber(use.last());
    Comparator<String> words =
        Comparator.comparingInt((String word) -> numeric ? word.length() : 0)
            .thenComparing(Comparator.naturalOrder());
    return new RowCheck() {
      private boolean any;
      private long previous;

      @Override
      public boolean admits(RuleUse line, long[] values) {
        long next = values[line.last().id];
        int order =
            line.last().isWord() && any
                ? words.compare(context.word(next), context.word(previous))
                : Long.compare(next, previous);
        return !any || direction * order > 0 || (order == 0 && !strict);
      }

      @Override
      public void add(RuleUse line, long[] values) {
        any = true;
        previous = values[line.last().id];
      }

      @Override
      public String repair(String word, int attempt, SeededRandom random) {
        return numeric && any && direction * words.compare(word, context.word(previous)) <= 0
            ? new BigInteger(context.word(previous))
                .add(BigInteger.valueOf(strict ? direction : 0))
                .abs()
                .toString()
            : word;
      }

      @Override
      public HeldRange narrow(HeldRange range, long rowsAfter) {
        long step = strict ? 1 : 0;
        if (direction < 0) {
          return range.within(
              new HeldRange(
                  HeldRange.sum(range.low(), step * rowsAfter),
                  any ? HeldRange.sum(previous, -step) : range.high()));
        }
        return range.within(
            new HeldRange(
                any ? HeldRange.sum(previous, step) : range.low(),
                HeldRange.sum(range.high(), -step * rowsAfter)));
      }
    };
  }

  @Override
  public Optional<Rule> onLetters() {
    return Optional.of(new LetterOrder(spelling.word(), direction, strict));
  }
}
