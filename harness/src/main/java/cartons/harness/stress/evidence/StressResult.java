package cartons.harness.stress.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Warning;
import cartons.harness.stress.programs.Finding;
import java.util.List;
import org.apiguardian.api.API;

/** What a hunt comes to, once all its evidence is weighed. */
@API(status = INTERNAL)
public sealed interface StressResult {
  /** {@code basis} says what the pass rests on, in sentences. */
  record Passed(List<String> basis, List<Caution> cautions) implements StressResult {}

  /** The engine explains the failure itself. */
  record Failed(List<Caution> cautions) implements StressResult {}

  /** The set-up could not have shown a failure, or is itself at fault. */
  record NoVerdict(Finding why) implements StressResult {}

  /** A finding that changes no verdict, and the kind of warning that tells of it. */
  record Caution(Warning.Kind kind, Finding finding) {}
}
