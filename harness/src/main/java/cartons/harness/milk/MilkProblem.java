package cartons.harness.milk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Problem;
import cartons.harness.engine.Remark;
import cartons.harness.engine.Screening;
import cartons.harness.engine.ShrinkFilter;
import cartons.solver.CountingSolver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.apiguardian.api.API;

/** Codeforces 767D. */
@API(status = INTERNAL)
public final class MilkProblem implements Problem<MilkCase> {
  @Override
  public String unit() {
    return "cartons";
  }

  @Override
  public Comparator<MilkCase> simplerFirst() {
    return MilkCase.SIMPLER;
  }

  @Override
  public List<Consumer<ShrinkFilter<MilkCase>>> passes() {
    return List.of(
        Substitutions::smallestTests,
        Deletions::keepEnds,
        filter -> Deletions.runs(filter, 16),
        Deletions::days,
        Deletions::thin,
        Lowerings::perDay,
        Lowerings::together,
        filter -> Deletions.runs(filter, 128),
        Substitutions::suite,
        filter -> Deletions.runs(filter, Integer.MAX_VALUE),
        Deletions::pairs,
        Lowerings::alone,
        Substitutions::tiny);
  }

  @Override
  public List<Consumer<ShrinkFilter<MilkCase>>> jumps() {
    return List.of(Substitutions::smallestTests, Deletions::keepEnds, Substitutions::suite);
  }

  @Override
  public boolean isLegal(MilkCase proposal) {
    return proposal.isLegal();
  }

  @Override
  public Optional<byte[]> rightAnswer(MilkCase input) {
    return Optional.of(new CountingSolver().solve(input.instance()).toString().getBytes(UTF_8));
  }

  /** The family's recipe, by the length of the longer row. */
  @Override
  public Optional<Scale<MilkCase>> scale(MilkCase input) {
    return input.recipe().map(MilkProblem::byLongerRow);
  }

  private static Scale<MilkCase> byLongerRow(Recipe recipe) {
    int longer = SizeOnset.longerRow(recipe.size());
    boolean perDayGrows = recipe.size().perDay() > longer / 100;
    LongFunction<Size> size = row -> SizeOnset.scaled(recipe.size(), (int) row, perDayGrows);
    return new Scale<>(
        Scale.SIZE, longer, row -> Optional.of(MilkCase.of(recipe.resized(size.apply(row)).get())));
  }

  @Override
  public Optional<Scale<MilkCase>> valueScale(MilkCase input) {
    long largest = input.largestValue();
    return Optional.of(
        new Scale<>(
            "the largest expiry",
            largest,
            lower -> Optional.of(input.map(day -> (int) (day * lower / largest)))));
  }

  @Override
  public Optional<Onset<MilkCase>> onset(
      Screening program, Failure<MilkCase> failure, double seconds) {
    return failure
        .input()
        .recipe()
        .map(recipe -> SizeOnset.search(program, recipe, failure.outcome(), seconds))
        .map(at -> new Onset<>(new Failure<>(MilkCase.of(at.failing().get()), at.outcome()), at));
  }

  @Override
  public Optional<Remark> remark(Screening program, CounterExample<MilkCase> found, int jobs) {
    return MistakeMatcher.match(program, found, jobs).map(Remark.class::cast);
  }
}
