package cartons.harness.stress.judging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Examination;
import cartons.harness.stress.evidence.Finding;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apiguardian.api.API;

/** Judges an output: by the user's checker, or word by word against the answer. */
@API(status = INTERNAL)
public final class OutputJudge {
  public final Optional<CheckerProgram> checker;
  public final WordComparison words;
  public final Evidence evidence;
  private final SpoiledOutputs spoiled = new SpoiledOutputs();

  /** The least weight of a large input that the checker could not finish. */
  private final AtomicInteger tooHeavy = new AtomicInteger(Integer.MAX_VALUE);

  public OutputJudge(Optional<CheckerProgram> checker, WordComparison words, Evidence evidence) {
    this.checker = checker;
    this.words = words;
    this.evidence = evidence;
  }

  /** An answer counts only once the checker has accepted it: a brute force may share a mistake. */
  public Examination checkAnswer(Case input, byte[] answer, boolean fresh) {
    if (checker.isEmpty()) {
      return Examination.answered(answer);
    }
    CheckerProgram program = checker.get();
    if (input.weight() > tooHeavy.get() / 2) {
      return tooMuch(input, "");
    }
    CheckerProgram.Reply reply = program.ask(input, answer, answer, fresh);
    if (reply.takesAnswer()) {
      return Examination.answered(answer);
    }
    if (reply.ending() == CheckerProgram.Ending.EXHAUSTED
        && (!input.isSmall() || input.largestValue() > Case.SMALL_VALUE)) {
      return tooMuch(input, reply.words());
    }
    if (!fresh) {
      return checkAnswer(input, answer, true);
    }
    String hint =
        reply.ending() == CheckerProgram.Ending.EXHAUSTED
            ? ""
            : program.protocolHint(input, answer);
    boolean rejected =
        reply.ending() == CheckerProgram.Ending.REJECTS
            || reply.ending() == CheckerProgram.Ending.SCORES;
    return fault(
        rejected
            ? "The checker rejects the answer of "
                + words.source()
                + ", so one of the two is wrong, or the input is illegal."
                + hint
            : "The checker fails on the answer of " + words.source() + "." + hint,
        input,
        "answer",
        answer,
        reply);
  }

  public Outcome judge(StressCase input, byte[] output, Usage usage, boolean fresh) {
    Examination examination = input.examination();
    Optional<Outcome> wrong = Optional.empty();
    if (checker.isPresent()
        && (examination.isAnswered() || examination.kind() == Examination.Kind.NO_REFERENCE)) {
      wrong =
          examination.isAnswered() && Arrays.equals(output, examination.answer())
              ? wrong
              : byChecker(input, output, usage, fresh);
      if (wrong.isEmpty() && input.examination().runs()) {
        spoiled.keep(input, examination.isAnswered() ? examination.answer() : output);
      }
    } else if (examination.isAnswered()) {
      Optional<WordComparison.Difference> difference = words.compare(output, examination.answer());
      difference
          .filter(WordComparison.Difference::onlyInCase)
          .ifPresent(
              seen ->
                  evidence.add(new Finding(Finding.Kind.LETTER_CASE, seen.text(), input.bytes())));
      wrong =
          difference
              .filter(seen -> !seen.onlyInCase())
              .map(seen -> new Outcome(Status.WA, seen.text(), output, "", usage));
    }
    return wrong.orElseGet(() -> new Outcome(Status.AC, "", "", usage));
  }

  /** With no answer, the output stands in for it. */
  private Optional<Outcome> byChecker(StressCase input, byte[] output, Usage usage, boolean fresh) {
    CheckerProgram program = checker.orElseThrow();
    boolean answered = input.examination().isAnswered();
    byte[] answer = answered ? input.examination().answer() : output;
    CheckerProgram.Reply reply = program.ask(input, output, answer, fresh);
    CheckerProgram.Ending ending = reply.ending();
    if (ending == CheckerProgram.Ending.ACCEPTS
        || (answered && scoresAsWell(reply, input, answer))) {
      return Optional.empty();
    }
    boolean rejected =
        switch (ending) {
          case SCORES -> answered || reply.score() == 0;
          case CRASHES_READING -> answered;
          default -> ending == CheckerProgram.Ending.REJECTS;
        };
    if (rejected) {
      String doubt =
          ending == CheckerProgram.Ending.CRASHES_READING
              ? "The checker crashed on this output, though it accepts the right one, so either may"
                  + " be at fault. "
              : "";
      Status status = ending == CheckerProgram.Ending.REJECTS ? reply.run().status() : Status.WA;
      return Optional.of(new Outcome(status, doubt + program.tell(reply), output, "", usage));
    }
    if (!fresh && ending != CheckerProgram.Ending.EXHAUSTED) {
      return byChecker(input, output, usage, true);
    }
    input.setExamination(
        ending == CheckerProgram.Ending.EXHAUSTED && !input.isSmall()
            ? tooMuch(input, reply.words())
            : fault(
                "The checker gives no verdict on an output of the solution."
                    + (answered ? "" : program.protocolHint(input, output)),
                input,
                "yours",
                output,
                reply));
    return Optional.empty();
  }

  /** Full marks are whatever the checker gives to the answer itself. */
  private boolean scoresAsWell(CheckerProgram.Reply reply, Case input, byte[] answer) {
    if (reply.ending() != CheckerProgram.Ending.SCORES) {
      return false;
    }
    CheckerProgram.Reply best = checker.orElseThrow().ask(input, answer, answer, false);
    return best.ending() == CheckerProgram.Ending.SCORES && reply.score() >= best.score();
  }

  private Examination tooMuch(Case input, String detail) {
    tooHeavy.accumulateAndGet(
        input.isSmall() || detail.isEmpty()
            ? Integer.MAX_VALUE
            : Math.max(input.weight(), 2 * Case.SMALL),
        Math::min);
    return Examination.of(
        Examination.Kind.TOO_MUCH, "too much for " + checker.orElseThrow().program().name, detail);
  }

  private Examination fault(
      String text, Case input, String label, byte[] judged, CheckerProgram.Reply reply) {
    String told = checker.orElseThrow().tell(reply);
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put(label, Excerpt.of(new String(judged, UTF_8)));
    shown.put("why", told);
    shown.put("stderr", reply.run().log().strip().contains("\n") ? reply.run().log() : "");
    evidence.add(new Finding(Finding.Kind.CHECKER_FAULT, text, input.bytes(), shown));
    return Examination.of(Examination.Kind.FAILED, "the checker failed", told);
  }

  /** Tries spoiled outputs on the checker, and notes what came of it. */
  public void testChecker() {
    checker.flatMap(spoiled::tryOn).ifPresent(evidence::add);
  }

  /** Why two answers cannot both be right, if so. {@code source} gave the second. */
  public Optional<String> contradiction(Case input, byte[] first, byte[] second, String source) {
    if (checker.isEmpty()) {
      return words
          .withSource(source)
          .compare(first, second)
          .filter(seen -> !seen.onlyInCase())
          .map(WordComparison.Difference::text);
    }
    return Optional.of(first)
        .filter(any -> !Arrays.equals(first, second))
        .map(any -> checker.get().ask(input, first, second, true))
        .filter(
            reply ->
                reply.ending() != CheckerProgram.Ending.ACCEPTS
                    && !scoresAsWell(reply, input, second))
        .map(checker.get()::tell);
  }
}
