package cartons.harness.stress.examine;

import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.WordComparison;
import java.util.Optional;

/** Compares an output with the answer. A difference that some judges overlook is only noted. */
record CheckByWords(WordComparison words, Evidence evidence) implements OutputCheck {
  @Override
  public Outcome judge(StressInput input, Examination examination, byte[] output, Usage usage) {
    WordComparison.Difference difference =
        examination.isAnswered()
            ? naming(examination.detail()).compare(output, examination.answer()).orElse(null)
            : null;
    if (difference != null && difference.slight().isEmpty()) {
      return new Outcome(Status.WA, difference.text(), output, "", usage);
    }
    if (difference != null) {
      evidence.add(new Finding(difference.slight().get(), difference.text(), input.text()));
    }
    return new Outcome(Status.AC, "", "", usage);
  }

  @Override
  public Optional<String> contradiction(
      StressInput input, byte[] answer, byte[] other, String source) {
    return naming(source)
        .compare(answer, other)
        .filter(seen -> seen.slight().isEmpty())
        .map(WordComparison.Difference::text);
  }

  private WordComparison naming(String source) {
    return source.isEmpty() ? words : new WordComparison(words.tolerance(), words.exact(), source);
  }
}
