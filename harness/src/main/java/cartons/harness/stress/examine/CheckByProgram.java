package cartons.harness.stress.examine;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Case;
import cartons.harness.Excerpt;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Checker;
import cartons.harness.stress.programs.Checker.Ending;
import cartons.harness.stress.programs.Checker.Reply;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.WordComparison;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Has the user's checker judge an output, and notes each sign that the checker is at fault.
 *
 * @param source names what gives the answers
 * @param tooHeavy the least weight of a large input that the checker could not finish
 */
record CheckByProgram(
    Checker checker,
    String source,
    Evidence evidence,
    SpoiledOutputs spoiled,
    AtomicInteger tooHeavy)
    implements OutputCheck {
  private static final String NOT_AN_OUTPUT =
      " If that answer is not meant to be a whole output, as when it gives only the best value,"
          + " pass --answer-is-not-output.";

  CheckByProgram(Checker checker, String source, Evidence evidence) {
    this(checker, source, evidence, new SpoiledOutputs(), new AtomicInteger(Integer.MAX_VALUE));
  }

  @Override
  public CheckByProgram afresh() {
    return new CheckByProgram(checker.afresh(), source, evidence, spoiled, tooHeavy);
  }

  @Override
  public Examination checkAnswer(StressInput input, byte[] answer) {
    if (input.measures().weight() > tooHeavy.get() / 2) {
      return Examination.of(Examination.Kind.TOO_MUCH, tooMuch(), "");
    }
    if (!checker.answerIsOutput()) {
      return Examination.answered(answer);
    }
    Reply reply = checker.ask(input, answer, answer);
    if (reply.takes()) {
      if (reply.ending() == Ending.SCORES && reply.score() == 0) {
        noteScores(input, " gives no points to the answer of " + source + ".");
      }
      return Examination.answered(answer);
    }
    if (isTooMuch(input, reply)) {
      return Examination.of(Examination.Kind.TOO_MUCH, tooMuch(), reply.words());
    }
    String text =
        reply.ending() == Ending.REJECTS
            ? "The checker rejects the answer of "
                + source
                + ", so one of the two is wrong, or the input is illegal."
            : "The checker fails on the answer of " + source + ".";
    if (reply.ending() != Ending.EXHAUSTED) {
      String otherwise = reply.ending() == Ending.FAILS ? "" : NOT_AN_OUTPUT;
      text += checker.protocolHint(input, answer).orElse(otherwise);
    }
    return Examination.failed(
        "the checker failed", checker.tell(reply), fault(text, input, "answer", answer, reply));
  }

  /** With no reference, the output stands in for the answer. */
  @Override
  public Outcome judge(StressInput input, Examination examination, byte[] output, Usage usage) {
    Outcome passed = new Outcome(Status.AC, "", "", usage);
    if (examination.lackedTime()) {
      return passed;
    }
    byte[] answer = examination.isAnswered() ? examination.answer() : output;
    boolean answerWasTaken = examination.isAnswered() && checker.answerIsOutput();
    if (answerWasTaken && Arrays.equals(output, answer)) {
      spoiled.keep(input, answer, answer);
      return passed;
    }
    Reply reply = checker.ask(input, output, answer);
    Optional<String> wrong = whyWrong(input, answer, answerWasTaken, reply);
    if (wrong.isPresent()) {
      Status status = reply.ending() == Ending.REJECTS ? reply.run().status() : Status.WA;
      return new Outcome(status, wrong.get(), output, "", usage);
    }
    if (reply.takes()) {
      if (spoiled.keep(input, answerWasTaken ? answer : output, answer)) {
        noteIfItReadsItsOwnAnswer(input, examination, output);
      }
      return passed;
    }
    if (isTooMuch(input, reply)) {
      return passed.withReason(tooMuch());
    }
    if (!checker.program().fresh()) {
      return afresh().judge(input, examination, output, usage);
    }
    String text =
        "The checker gives no verdict on an output of the solution."
            + (answerWasTaken ? "" : checker.protocolHint(input, output).orElse(""));
    evidence.add(fault(text, input, "yours", output, reply));
    return passed.withReason("the checker failed");
  }

  private void noteIfItReadsItsOwnAnswer(StressInput input, Examination seen, byte[] output) {
    if (!seen.isAnswered() && !checker.ask(input, output, new byte[0]).takes()) {
      String text = checker.program().name() + " reads the file of the right answer.";
      evidence.add(new Finding(Finding.Kind.OWN_ANSWER, text, new byte[0]));
    }
  }

  private Optional<String> whyWrong(
      StressInput input, byte[] answer, boolean answerWasTaken, Reply reply) {
    if (reply.ending() == Ending.CRASHES_READING && answerWasTaken) {
      return Optional.of(
          "The checker crashed on this output, though it accepts the right one, so either may be at"
              + " fault. "
              + checker.tell(reply));
    }
    boolean wrong =
        reply.ending() == Ending.REJECTS
            || (reply.ending() == Ending.SCORES
                && scoresTooLittle(input, answer, answerWasTaken, reply));
    return wrong ? Optional.of(checker.tell(reply)) : Optional.empty();
  }

  /**
   * Testlib's points are taken for a gain. Any other difference is noted, as they may be a cost.
   */
  private boolean scoresTooLittle(
      StressInput input, byte[] answer, boolean answerWasTaken, Reply reply) {
    String points = " gives the solution " + plain(reply.score()) + " points, and ";
    if (!answerWasTaken) {
      noteScores(input, points + "there is no right output to compare that with.");
      return !checker.kattis() && reply.score() == 0;
    }
    Reply right = checker.ask(input, answer, answer);
    if (right.ending() == Ending.SCORES && right.score() != reply.score()) {
      noteScores(input, points + "the answer of " + source + " " + plain(right.score()) + ".");
    }
    return !checker.kattis() && (right.ending() != Ending.SCORES || reply.score() < right.score());
  }

  private void noteScores(StressInput input, String seen) {
    evidence.add(new Finding(Finding.Kind.SCORES, checker.program().name() + seen, input.text()));
  }

  private static String plain(double score) {
    return Double.toString(score).replaceFirst("\\.0$", "");
  }

  private boolean isTooMuch(StressInput input, Reply reply) {
    boolean exhausted = reply.ending() == Ending.EXHAUSTED;
    if (exhausted && !input.isSmall()) {
      tooHeavy.accumulateAndGet(Math.max(input.measures().weight(), 2 * Case.SMALL), Math::min);
    }
    return exhausted && (!input.isSmall() || input.measures().largestValue() > Case.SMALL_VALUE);
  }

  private String tooMuch() {
    return "too much for " + checker.program().name();
  }

  private Finding fault(String text, StressInput input, String label, byte[] judged, Reply reply) {
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put(label, Excerpt.of(new String(judged, UTF_8)));
    shown.put("why", checker.tell(reply));
    shown.put("stderr", reply.run().log().strip().contains("\n") ? reply.run().log() : "");
    return new Finding(Finding.Kind.CHECKER_FAULT, text, input.text(), shown);
  }

  /** An answer that is no output can only stand as the answer, with the other as the output. */
  @Override
  public Optional<String> contradiction(
      StressInput input, byte[] answer, byte[] other, String otherSource) {
    if (new WordComparison(OptionalDouble.empty(), false, "").compare(answer, other).isEmpty()) {
      return Optional.empty();
    }
    Checker fresh = checker.afresh();
    Reply reply =
        checker.answerIsOutput()
            ? fresh.ask(input, answer, other)
            : fresh.ask(input, other, answer);
    boolean agree =
        reply.ending() == Ending.SCORES
            ? reply.takesAsWellAs(fresh.ask(input, other, other))
            : reply.takes();
    return agree ? Optional.empty() : Optional.of(checker.tell(reply));
  }

  @Override
  public Optional<Finding> laxness() {
    return spoiled.tryOn(checker);
  }
}
