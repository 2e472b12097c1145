package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes small Python programs on a list, and runs {@code stress} on them. */
abstract class StressFixture extends CommandFixture {
  static final String FORMAT = "n; a[n]; 1 <= n <= 50; 0 <= a <= 1000";
  private static final String READ =
      "import sys\nn = int(input())\na = list(map(int, input().split()))\n";

  private static String interpreter;

  Path python(String name, String body) throws IOException {
    return script(name, READ + body + "\n");
  }

  /** Its shebang spares each run the start of a version manager's shim. */
  Path script(String name, String text) throws IOException {
    if (interpreter == null) {
      interpreter =
          Tools.run(folder, List.of(need("python3"), "-c", "import sys; print(sys.executable)"))
              .lastLine();
    }
    return file(name + ".py", "#!" + interpreter + "\n" + text);
  }

  Path right() throws IOException {
    return python("right", "print(sum(a))");
  }

  Path wrong() throws IOException {
    return python("wrong", "print(sum(set(a)))");
  }

  Run stress(Object... arguments) {
    return cartons(
        Stream.of(
                new Object[] {
                  "stress", "--out", folder.resolve("out"), "--no-sanitize", "--jobs", 1
                },
                arguments)
            .flatMap(Stream::of)
            .toArray());
  }

  Run brief(Object... arguments) {
    return stress(
        Stream.concat(Stream.of(arguments), Stream.of("--format", FORMAT, "--cases", 30))
            .toArray());
  }

  String minimal() throws IOException {
    return Files.readString(folder.resolve("out/minimal.in"));
  }

  static void assertTrouble(Run run, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
  }
}
