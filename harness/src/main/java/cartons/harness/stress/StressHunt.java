package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingDouble;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.cases.HuntInputs;
import cartons.format.model.InvalidTextException;
import cartons.harness.Clock;
import cartons.harness.Status;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Cases;
import cartons.harness.engine.Problem;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.Conclusion;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.PassSummary;
import cartons.harness.stress.evidence.StressResult;
import cartons.harness.stress.examine.InputExaminer;
import cartons.harness.stress.examine.OutputCheck;
import cartons.harness.stress.examine.StressCase;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.PastedText;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.review.FailureReview;
import cartons.harness.stress.schedule.InputPlan;
import cartons.harness.stress.schedule.Schedule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Joins the steps of a hunt of {@code stress}. The user's own inputs are added first. Then {@link
 * #start} gives the engine what it needs, and {@link #conclude} weighs what was seen.
 */
@API(status = INTERNAL)
public final class StressHunt {
  /** Of the first so many inputs, the simplest shows what the reference takes to start. */
  private static final int FIRST_DRAWN = 20;

  private static final int FIRST_GENERATED = 3;

  /** A hunt that is ready for the engine. */
  public record Started(
      Problem<StressCase> problem, Cases<StressCase> cases, Conclusion conclusion) {}

  public final Evidence evidence = new Evidence();

  private final Optional<Format> format;
  private final UserPrograms programs;
  private final Clock clock;
  private final OutputCheck outputs;
  private final InputExaminer examiner;
  private final List<StressInput> kept = new ArrayList<>();
  private final List<StressCase> given = new ArrayList<>();

  public StressHunt(Optional<Format> format, UserPrograms programs, Clock clock) {
    this.format = format;
    this.programs = programs;
    this.clock = clock;
    outputs = OutputCheck.of(programs, evidence);
    examiner = new InputExaminer(programs, evidence, outputs, clock);
  }

  /** An input as somebody saved it, in its clean form. */
  public StressInput read(String name, byte[] saved) throws InvalidTextException {
    return read(Origin.given(name), saved);
  }

  private StressInput read(Origin origin, byte[] saved) throws InvalidTextException {
    return format.isPresent()
        ? StressInput.of(format.get().reader().read(saved), origin)
        : StressInput.of(PastedText.clean(saved), origin);
  }

  /** Adds an earlier failure, which runs before all else. It is skipped if it proves illegal. */
  public void addKept(String file, byte[] saved) throws InvalidTextException {
    kept.add(read(Origin.kept(file), saved));
  }

  /**
   * Adds an input of the user's, which runs first.
   *
   * @throws IOException if it is refused, or the reference contradicts its stored answer
   */
  public void add(StressInput input, byte[] saved, Optional<byte[]> stored) throws IOException {
    byte[] asSaved = PastedText.clean(saved);
    String advice = "";
    if (emptyLines(asSaved) > emptyLines(input.text())) {
      advice =
          " The sample has empty lines that the format lacks. If every input has them, write \"\""
              + " in the format for each.";
      evidence.add(new Finding(Finding.Kind.EMPTY_LINES, advice.strip(), asSaved));
    }
    Examination seen = examiner.examine(input, InputExaminer.ReferenceUse.AFRESH);
    byte[] answer = stored.map(PastedText::clean).orElse(null);
    String name = input.origin().name();
    if (answer != null && seen.isAnswered()) {
      Optional<String> clash = outputs.contradiction(input, seen.answer(), answer, "the sample");
      if (clash.isPresent()) {
        String who = programs.answerSource() + " contradicts the answer of " + name;
        throw new IOException(who + ": " + clash.get() + advice);
      }
    } else if (answer != null && seen.runs()) {
      seen = outputs.afresh().checkAnswer(input, answer).givenBy("the sample");
      seen.fault().ifPresent(evidence::add);
    }
    // A fault of the checker is told in full, by the conclusion.
    if (!seen.runs() && evidence.finding(Finding.Kind.CHECKER_FAULT).isEmpty()) {
      throw new IOException(name + ": " + seen + advice);
    }
    given.add(examiner.caseOf(input, seen));
  }

  private static long emptyLines(byte[] text) {
    return new String(text, UTF_8).strip().lines().filter(String::isBlank).count();
  }

  /**
   * Without {@code more}, the hunt runs only the inputs that were added. Others are then made only
   * to stand in for a failing one.
   *
   * @throws IOException if no input meets the format's rules
   */
  public Started start(long seed, Shard shard, Budget budget, boolean more) throws IOException {
    List<StressInput> first =
        Stream.concat(kept.stream(), given.stream().map(StressCase::input)).toList();
    InputPlan plan = new InputPlan(first);
    Optional<HuntInputs> drawn = Optional.empty();
    if (programs.generator().isPresent()) {
      plan.addGenerator(programs.generator().get(), format, seed, evidence);
    } else if (format.isPresent()) {
      String source = programs.reference().map(Reference::source).orElse("");
      drawn = Optional.of(format.get().forHunt(seed, source));
      if (first.isEmpty()) {
        drawn.get().requireSome(clock.after(Math.max(1, budget.seconds())));
      }
      plan.addFormat(format.get(), drawn.get(), shard, evidence, clock);
    }
    if (programs.reference().isPresent()) {
      int count = drawn.isPresent() ? FIRST_DRAWN : FIRST_GENERATED;
      Stream.concat(first.stream(), plan.firstSmall(count, clock.after(1)))
          .min(
              comparingDouble(
                  each ->
                      each.measures().weight() * (1.0 + (double) each.measures().largestValue())))
          .ifPresent(examiner::timeReferenceOn);
    }
    Schedule schedule = new Schedule(more ? plan : new InputPlan(first), shard, evidence, clock);
    boolean generates = more && (format.isPresent() || programs.generator().isPresent());
    Conclusion conclusion = new Conclusion(programs, evidence, generates, schedule.hasLargest());
    FailureReview review = new FailureReview(conclusion, examiner, plan, drawn, clock);
    SimplerInputs simpler =
        new SimplerInputs(format.isPresent(), programs.validators(), examiner, plan);
    return new Started(
        new StressProblem(simpler, drawn, examiner, review, conclusion, clock),
        new StressCases(schedule, given, examiner, conclusion, budget),
        conclusion);
  }

  /** The result of a hunt that ended with this verdict. A pass first has its checker tested. */
  public StressResult conclude(Started hunt, Status verdict) {
    if (verdict == Status.AC && hunt.conclusion.setUpFault().isEmpty()) {
      outputs.laxness().ifPresent(evidence::add);
    }
    return hunt.conclusion.of(verdict);
  }

  /** What has been compared and run so far, by JSON key. */
  public Map<String, Object> facts() {
    return new PassSummary(programs, evidence).facts();
  }
}
