package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the release archive away from the checkout, and types into a shell there. */
abstract class ShellFixture {
  @TempDir static Path unpacked;

  static Path release;

  @BeforeAll
  static void unpack() throws IOException {
    String script = "tar -xzf \"$0\"/cartons-*.tar.gz && mv cartons-* 'the release'";
    assertThat(
            Tools.run(
                    unpacked,
                    List.of("sh", "-c", script, Path.of("target").toAbsolutePath().toString()))
                .succeeded())
        .isTrue();
    release = unpacked.resolve("the release");
    // With its lock held, the launcher starts no background job that would outlive this folder.
    Files.createDirectory(release.resolve("lib/commands.new"));
  }

  /** Everything that the script prints. */
  static String sh(String script) throws IOException {
    return Tools.run(
            release, List.of("sh", "-c", "unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS\n" + script))
        .message();
  }
}
