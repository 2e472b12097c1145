package cartons.harness.stress.examine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Clock;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.programs.Validator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.apiguardian.api.API;

/** Takes an input past the validators and the reference, and returns what they made of it. */
@API(status = INTERNAL)
public final class InputExaminer {
  /** Ample for any program on the simplest input. */
  private static final double START_SECONDS = 5;

  private static final int MOST_REFUSALS = 20;

  /** Whether the reference is asked, and how long it gets. */
  public enum ReferenceUse {
    NEVER,
    /** If its budget allows. */
    WITHIN_BUDGET,
    /** For just long enough to refuse the input. */
    BRIEFLY,
    ALWAYS,
    /** For twice the usual time, with every program in a fresh process. */
    AFRESH
  }

  private final UserPrograms programs;
  private final Evidence evidence;
  private final OutputCheck outputs;
  private final ReferenceBudget budget;
  private final Queue<StressInput> refusals = new ArrayBlockingQueue<>(MOST_REFUSALS);

  public InputExaminer(UserPrograms programs, Evidence evidence, OutputCheck outputs, Clock clock) {
    this.programs = programs;
    this.evidence = evidence;
    this.outputs = outputs;
    this.budget = new ReferenceBudget(clock);
  }

  /** Learns what the reference takes on any input, from a simple one. */
  public void timeReferenceOn(StressInput simple) {
    if (programs.reference().isPresent()) {
      Usage usage = programs.reference().get().afresh().ask(simple, START_SECONDS).usage();
      budget.startsIn(usage.seconds() < START_SECONDS ? usage.wallSeconds() : 0);
    }
  }

  /** The names that make the reference slow, each with a value up to which it is quick. */
  public Map<String, Long> quickUpTo() {
    return budget.quickUpTo();
  }

  /** A few small inputs that the reference refused or crashed on. */
  public List<StressInput> refusedByReference() {
    return List.copyOf(refusals);
  }

  public StressCase caseOf(StressInput input, Examination examination) {
    return new StressCase(input, examination, programs.files(), outputs);
  }

  /** A case that is to be examined only if it comes to be run. */
  public StressCase proposal(StressInput input) {
    return caseOf(input, Examination.NONE);
  }

  /** Nothing, if the solution may not run on it. */
  public Optional<StressCase> legalCase(StressInput input, ReferenceUse use) {
    Examination seen = examine(input, use);
    return seen.runs() ? Optional.of(caseOf(input, seen)) : Optional.empty();
  }

  /** Likewise. A failure whose input has an answer moves only to others that have one. */
  public Optional<StressCase> legalCaseAfter(StressCase failing, StressInput input) {
    return failing.examination().isAnswered()
        ? legalCase(input, ReferenceUse.ALWAYS).filter(next -> !next.examination().lackedTime())
        : legalCase(input, ReferenceUse.WITHIN_BUDGET);
  }

  /** A fault of the set-up enters the evidence only once fresh processes have shown it. */
  public Examination examine(StressInput input, ReferenceUse use) {
    Examination seen = ask(input, use);
    Finding fault = seen.fault().orElse(null);
    if (fault != null && use == ReferenceUse.AFRESH) {
      evidence.add(fault);
    } else if (fault != null && evidence.finding(fault.kind()).isEmpty()) {
      return examine(input, ReferenceUse.AFRESH);
    }
    return seen;
  }

  private Examination ask(StressInput input, ReferenceUse use) {
    boolean afresh = use == ReferenceUse.AFRESH;
    for (Validator validator : programs.validators()) {
      Optional<Examination> objection = (afresh ? validator.afresh() : validator).objection(input);
      if (objection.isPresent()) {
        return objection.get();
      }
    }
    if (use == ReferenceUse.NEVER) {
      return Examination.NONE;
    }
    Examination seen = askReference(input, use);
    return seen.isAnswered()
        ? (afresh ? outputs.afresh() : outputs).checkAnswer(input, seen.answer())
        : seen;
  }

  /** What the reference alone makes of an input. */
  public Examination askReference(StressInput input, ReferenceUse use) {
    Reference reference = programs.reference().orElse(null);
    if (reference == null) {
      return Examination.of(Examination.Kind.NO_REFERENCE, "", "");
    }
    boolean budgeted = use == ReferenceUse.WITHIN_BUDGET;
    if (budgeted && budget.decide(input) != ReferenceBudget.Decision.RUN) {
      return Examination.of(
          Examination.Kind.NOT_ASKED, "too much for " + programs.answerSource(), "");
    }
    Reference.Reply reply =
        switch (use) {
          case AFRESH -> reference.afresh().ask(input, 2 * budget.seconds(input));
          case BRIEFLY -> reference.ask(input, budget.briefSeconds());
          default -> reference.ask(input, budget.seconds(input));
        };
    Examination seen = reply.examination();
    if (budgeted && seen.runs()) {
      budget.learn(input, reply.usage().seconds(), !seen.isAnswered());
    }
    if (seen.isAnswered()) {
      evidence.answered(seen.answer());
    } else if (!seen.runs() && input.isSmall()) {
      refusals.offer(input);
    }
    return seen;
  }
}
