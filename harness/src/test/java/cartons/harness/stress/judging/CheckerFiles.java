package cartons.harness.stress.judging;

import cartons.harness.Input;
import java.util.Map;

/** Shows a checker that is no process the files that it would be given. */
public final class CheckerFiles {
  private CheckerFiles() {}

  public static Map<String, byte[]> of(Input run) {
    return ((SupportRun) run.content()).files();
  }
}
