package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** What the user gave a hunt, apart from the solution and the inputs. */
@API(status = INTERNAL)
public record UserPrograms(
    List<Validator> validators,
    Optional<Reference> reference,
    Optional<Checker> checker,
    Optional<Generator> generator,
    WordComparison words,
    NamedFiles files) {
  /** What a message calls the source of the right answers. */
  public String answerSource() {
    return words.source();
  }

  /** Whether the checker must take the answers on trust, since they are not outputs. */
  public boolean answersAreUnchecked() {
    return checker.isPresent() && !checker.get().answerIsOutput();
  }

  /** Hears that a fresh process disagreed, and says whether a fast path may have been the cause. */
  public boolean blamesFastPaths() {
    List<SupportProgram> all = new ArrayList<>();
    validators.forEach(each -> all.add(each.program()));
    reference.ifPresent(each -> all.add(each.program()));
    checker.ifPresent(each -> all.add(each.program()));
    return all.stream().map(each -> each.runs().blamesFastPath()).toList().contains(true);
  }
}
