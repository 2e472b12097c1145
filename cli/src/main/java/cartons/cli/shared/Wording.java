package cartons.cli.shared;

import cartons.harness.Status;
import cartons.harness.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What differs from one command to another in telling of a hunt. */
public interface Wording {
  /**
   * What a command adds to a verdict.
   *
   * @param hasVerdict false if the set-up could not have shown a failure, or is at fault
   * @param text the lines of a pass, or why there is no verdict
   * @param warnings beyond the target's own
   */
  record Summary(boolean hasVerdict, String text, List<Warning> warnings) {}

  Summary summary(Status verdict, long cases, double seconds);

  /** The arguments that replay a saved input. */
  List<String> replay(String input);

  /** Keeps a failing input where the next failure will not replace it, if this command does so. */
  default Optional<Path> keep(byte[] input) throws IOException {
    return Optional.empty();
  }

  /** The command's own JSON keys. */
  default Map<String, Object> facts(long cases, double seconds) {
    return Map.of();
  }

  /** The progress line. */
  default String progress(long cases) {
    return "";
  }

  /** What follows the verdict on a failing case. */
  default String where(long cases) {
    return "";
  }

  /** The file that the input came from, if any. */
  default Optional<Path> source() {
    return Optional.empty();
  }
}
