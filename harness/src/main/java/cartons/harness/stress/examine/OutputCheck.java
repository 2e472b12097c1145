package cartons.harness.stress.examine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import cartons.harness.Usage;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Finding;
import cartons.harness.stress.programs.UserPrograms;
import java.util.Optional;
import org.apiguardian.api.API;

/** Says whether an output is right, by the user's checker or word by word against the answer. */
@API(status = INTERNAL)
public sealed interface OutputCheck permits CheckByWords, CheckByProgram {
  static OutputCheck of(UserPrograms programs, Evidence evidence) {
    return programs.checker().isPresent()
        ? new CheckByProgram(programs.checker().get(), programs.answerSource(), evidence)
        : new CheckByWords(programs.words(), evidence);
  }

  /** The verdict. An outcome that passed with a reason could not be compared, for that reason. */
  Outcome judge(StressInput input, Examination examination, byte[] output, Usage usage);

  /** Why an answer and another, which {@code source} gave, cannot both be right, if so. */
  Optional<String> contradiction(StressInput input, byte[] answer, byte[] other, String source);

  /** An answer counts only once a checker has accepted it: a brute force may share a mistake. */
  default Examination checkAnswer(StressInput input, byte[] answer) {
    return Examination.answered(answer);
  }

  /** Whether it could fail to notice a wrong output, by a test of its own. */
  default Optional<Finding> laxness() {
    return Optional.empty();
  }

  /** The same, by fresh processes. */
  default OutputCheck afresh() {
    return this;
  }
}
