package cartons.harness.stress;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.edit.Edit;
import cartons.format.edit.Proposals;
import cartons.format.edit.Rescaling;
import cartons.format.input.InputValues;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Failure;
import cartons.harness.engine.Problem;
import cartons.harness.engine.Remark;
import cartons.harness.engine.Screening;
import cartons.harness.engine.ShrinkFilter;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.judging.InputExaminer;
import cartons.harness.stress.judging.StressCase;
import cartons.harness.stress.judging.StressCase.ReferenceUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A problem that is known only by its format and the programs that its user gave. */
@API(status = INTERNAL)
public final class StressProblem implements Problem<StressCase> {
  /** Of the first so many cases, the smallest few may stand in for a failing one. */
  private static final int STOCK = 300;

  private static final int STOCK_TRIED = 60;

  /** How long the reference is tried on more inputs, to see whether it ever prints anything. */
  private static final double PROBE_SECONDS = 3;

  private final StressCases cases;
  private final List<StressCase> stock = new ArrayList<>();

  public StressProblem(StressCases cases) {
    this.cases = cases;
  }

  @Override
  public String unit() {
    return "tokens";
  }

  @Override
  public Comparator<StressCase> simplerFirst() {
    return StressCase.SIMPLER;
  }

  @Override
  public List<Consumer<ShrinkFilter<StressCase>>> passes() {
    Stream<Consumer<ShrinkFilter<StressCase>>> others = Stream.of(this::substitute);
    return cases.format.isPresent()
        ? Stream.concat(Proposals.PASSES.stream().map(this::onValues), others).toList()
        : List.of(
            this::substitute,
            onText(TextShrinking::dropLines),
            onText(TextShrinking::dropColumns),
            onText(TextShrinking::lowerNumbers));
  }

  @Override
  public List<Consumer<ShrinkFilter<StressCase>>> jumps() {
    return passes().subList(0, 1);
  }

  private Consumer<ShrinkFilter<StressCase>> onValues(Consumer<Proposals> pass) {
    return filter -> pass.accept(new Filtered(filter, cases.examiner));
  }

  /** A validator that only tests a promise would let a malformed input through. */
  private Consumer<ShrinkFilter<StressCase>> onText(Consumer<TextShrinking> pass) {
    return filter -> {
      if (cases.examiner.refusesStrayText(filter.best())) {
        pass.accept(
            new TextShrinking(
                filter,
                text ->
                    new StressCase(cases.examiner, text)
                        .referenceUse(referenceUseAfter(filter.best()))));
      }
    };
  }

  /** Offers the smaller ones of the first cases. */
  private void substitute(ShrinkFilter<StressCase> filter) {
    if (cases.format.isPresent() && !filter.runsAreCheap()) {
      return;
    }
    for (int number = stock.size();
        cases.makesCases() && number < STOCK && filter.isOpen();
        number++) {
      stock.add(cases.maker.make(number));
    }
    int tokens = filter.best().size();
    filter.offerFirst(
        stock.stream()
            .filter(input -> input.size() > 0 && (input.size() < tokens || cases.format.isEmpty()))
            .sorted(StressCase.SIMPLER.reversed())
            .limit(cases.format.isPresent() ? STOCK_TRIED : STOCK)
            .sorted(StressCase.SIMPLER)
            .map(input -> input.referenceUse(referenceUseAfter(filter.best())))
            .toList());
  }

  @Override
  public Optional<byte[]> rightAnswer(StressCase input) {
    return Optional.of(input.examination())
        .filter(Examination::isAnswered)
        .map(Examination::answer);
  }

  @Override
  public Optional<Scale<StressCase>> scale(StressCase input) {
    return input
        .values()
        .map(
            values ->
                new Scale<>(
                    Scale.SIZE,
                    input.longest(),
                    size ->
                        input
                            .resized
                            .map(like -> like.apply((int) size).referenceUse(ReferenceUse.NEVER))
                            .filter(like -> !like.isRefused())
                            .orElseGet(() -> startOf(values, size))));
  }

  private StressCase startOf(InputValues values, long size) {
    return cases
        .maker
        .caseOf(Rescaling.cutTo(values, size).flatMap(part -> Rescaling.inProportion(part, values)))
        .referenceUse(ReferenceUse.NEVER);
  }

  @Override
  public Optional<Scale<StressCase>> valueScale(StressCase input) {
    return input
        .values()
        .map(
            values ->
                new Scale<>(
                    "the largest number",
                    input.largestValue(),
                    largest -> cases.maker.caseOf(Rescaling.withLargest(values, largest))));
  }

  /** Upwards from the smallest sizes, whose runs cost least. */
  @Override
  public Optional<Onset<StressCase>> onset(
      Screening program, Failure<StressCase> failure, double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    ReferenceUse referenceUse = referenceUseAfter(failure.input());
    return failure
        .input()
        .resized
        .map(
            resized -> {
              Failure<StressCase> least = failure;
              for (int low = 0, high = failure.input().longest();
                  high - low > 1 + high / 50 && System.nanoTime() - deadline < 0; ) {
                int size = Math.min(2 * low + 2, (low + high) / 2);
                StressCase input = resized.apply(size).referenceUse(referenceUse);
                Outcome outcome = program.decide(input);
                if (outcome.status() == failure.status() && !input.excuses(outcome)) {
                  least = new Failure<>(input, outcome);
                  high = size;
                } else {
                  low = size;
                }
              }
              int size = least.input().longest();
              return new Onset<>(
                  least,
                  () ->
                      String.format(
                          Locale.ROOT,
                          "Of the inputs of this kind that were tried, the least that fails has"
                              + " size %,d.",
                          size));
            });
  }

  /** A statement that says "two decimals" may promise that both are written. */
  @Override
  public Optional<Remark> remark(Screening program, CounterExample<StressCase> found, int jobs) {
    return found
        .minimal()
        .values()
        .filter(
            values ->
                values.format.names().stream().anyMatch(name -> name.decimals() > 0)
                    && found.minimal().isSmall()
                    && found.outcome().status() != Status.TLE)
        .map(values -> cases.maker.caseOf(Edit.withAllDecimals(values)))
        .filter(
            padded ->
                !Arrays.equals(padded.bytes(), found.minimal().bytes())
                    && !padded.isRefused()
                    && !program.decide(padded).failed())
        .map(
            padded ->
                () ->
                    "It passes this input when the reals are written with all their decimals. If"
                        + " the statement promises that, write decimals(x) = 2 in the format, in"
                        + " place of decimals(x, 2).");
  }

  @Override
  public boolean retracts(Screening program, CounterExample<StressCase> found) {
    boolean retracted = cases.examiner.review.retracts(program, found);
    cases.judge().requireSoundSoFar();
    if (!retracted
        && found.outcome().status() == Status.WA
        && cases.examiner.reference.isPresent()) {
      BooleanSupplier timeIsUp = StressCases.after(PROBE_SECONDS);
      LongStream.range(0, cases.makesCases() ? STOCK : 0)
          .takeWhile(any -> !cases.evidence().hasAnyAnswer() && !timeIsUp.getAsBoolean())
          .forEach(number -> cases.maker.make(number).examination());
      cases.judge().requireAnswers();
    }
    return retracted;
  }

  /** A failure whose input the reference has answered moves only to others that it answers. */
  private static ReferenceUse referenceUseAfter(StressCase failing) {
    return failing.examination().isAnswered() ? ReferenceUse.ALWAYS : ReferenceUse.IF_QUICK;
  }

  /**
   * The engine's filter, as the format's passes see it. A proposal that cannot be made is the best
   * itself.
   */
  private record Filtered(ShrinkFilter<StressCase> filter, InputExaminer examiner)
      implements Proposals {
    @Override
    public InputValues best() {
      return filter.best().values().orElseThrow();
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

    private StressCase caseOf(Optional<InputValues> values) {
      if (values.isEmpty()) {
        return filter.best();
      }
      return new StressCase(examiner, values.get()).referenceUse(referenceUseAfter(filter.best()));
    }
  }
}
