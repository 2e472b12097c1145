package cartons.format.rule;

import cartons.format.model.Expression;
import cartons.format.model.RowCheck;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.number.HeldRange;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The values never fall; or, if {@code strict}, they always rise. */
record Order(String word, boolean strict) implements Rule {
  @Override
  public Spelling spelling() {
    return new Spelling(word, Operands.EACH_NAME);
  }

  @Override
  public Set<Construction> construction() {
    return strict
        ? Set.of(Construction.RISING, Construction.DISTINCT_VALUES)
        : Set.of(Construction.RISING);
  }

  @Override
  public Optional<Expression> mostRows(RuleUse use, List<Expression> choices) {
    return Optional.of(choices.get(0)).filter(any -> strict);
  }

  @Override
  public RowCheck check(RuleUse use, RowCheck.Context context) {
    return new RowCheck() {
      private boolean any;
      private long previous;

      @Override
      public boolean admits(RuleUse line, long[] values) {
        long next = values[line.last().id];
        int order =
            line.last().isWord() && any
                ? context.word(next).compareTo(context.word(previous))
                : Long.compare(next, previous);
        return !any || order > 0 || (order == 0 && !strict);
      }

      @Override
      public void add(RuleUse line, long[] values) {
        any = true;
        previous = values[line.last().id];
      }

      @Override
      public HeldRange narrow(HeldRange range, long rowsAfter) {
        long step = strict ? 1 : 0;
        return range.within(
            new HeldRange(
                any ? HeldRange.sum(previous, step) : range.low(),
                HeldRange.sum(range.high(), -step * rowsAfter)));
      }
    };
  }
}
