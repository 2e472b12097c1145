package cartons.harness.stress;

import cartons.format.edit.Proposals;
import cartons.format.input.InputValues;
import cartons.harness.Case;
import cartons.harness.engine.ShrinkFilter;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Validator;
import cartons.harness.stress.schedule.InputPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The passes that propose simpler inputs: the format's, or else guesses on the text. */
final class SimplerInputs {
  /** Of the first so many inputs, the smallest few may stand in for a failing one. */
  private static final int STOCK = 300;

  private static final int STOCK_TRIED = 60;

  private final boolean hasFormat;
  private final ValidatorProbes probes;
  private final InputExaminer examiner;
  private final InputPlan plan;
  private @Nullable List<StressInput> stock;

  SimplerInputs(
      boolean hasFormat, List<Validator> validators, InputExaminer examiner, InputPlan plan) {
    this.hasFormat = hasFormat;
    this.probes = new ValidatorProbes(validators);
    this.examiner = examiner;
    this.plan = plan;
  }

  List<Consumer<ShrinkFilter<StressCase>>> passes() {
    List<Consumer<ShrinkFilter<StressCase>>> passes = new ArrayList<>();
    if (hasFormat) {
      Proposals.PASSES.forEach(pass -> passes.add(filter -> pass.accept(new Filtered(filter))));
    }
    passes.add(this::substitute);
    if (!hasFormat) {
      passes.add(onText(TextShrinking::dropLines));
      passes.add(onText(TextShrinking::dropColumns));
      passes.add(onText(TextShrinking::lowerNumbers));
    }
    return passes;
  }

  /** Whether there is a validator that shrinking needed, and could not trust. */
  boolean distrustsValidators(StressInput input) {
    return !hasFormat && !probes.validators().isEmpty() && !probes.testTheWholeOf(input);
  }

  private Consumer<ShrinkFilter<StressCase>> onText(Consumer<TextShrinking> pass) {
    return filter -> {
      if (probes.testTheWholeOf(filter.best().input())) {
        pass.accept(new TextShrinking(filter, probes, examiner));
      }
    };
  }

  /** Offers the smaller ones of the hunt's first inputs. */
  private void substitute(ShrinkFilter<StressCase> filter) {
    if (hasFormat && !filter.runsAreCheap()) {
      return;
    }
    if (stock == null) {
      stock = plan.firstSmall(STOCK, () -> !filter.isOpen()).toList();
    }
    int tokens = filter.best().size();
    filter.offerFirst(
        stock.stream()
            .filter(input -> input.measures().tokens() < tokens || !hasFormat)
            .sorted(StressInput.SIMPLER_FIRST.reversed())
            .limit(hasFormat ? STOCK_TRIED : STOCK)
            .sorted(StressInput.SIMPLER_FIRST)
            .map(examiner::proposal)
            .toList());
  }

  /** The engine's filter, as the format's passes see it. */
  private final class Filtered implements Proposals {
    private final ShrinkFilter<StressCase> filter;

    Filtered(ShrinkFilter<StressCase> filter) {
      this.filter = filter;
    }

    @Override
    public InputValues best() {
      return filter.best().input().values().orElseThrow();
    }

    @Override
    public boolean areCheap() {
      return filter.runsAreCheap();
    }

    @Override
    public int longestWanted() {
      return filter.admitsLarge() ? Integer.MAX_VALUE : 2 * Case.SMALL;
    }

    @Override
    public boolean isOpen() {
      return filter.isOpen();
    }

    @Override
    public int offerFirst(int count, IntFunction<Optional<InputValues>> proposal) {
      return filter.offerFirst(count, nth -> caseOf(proposal.apply(nth)));
    }

    @Override
    public void lower(long current, LongFunction<Optional<InputValues>> proposal) {
      filter.lower(current, to -> caseOf(proposal.apply(to)));
    }

    /** A proposal that cannot be made is the best itself, which is never run. */
    private StressCase caseOf(Optional<InputValues> values) {
      return values.map(StressInput::derived).map(examiner::proposal).orElse(filter.best());
    }
  }
}
