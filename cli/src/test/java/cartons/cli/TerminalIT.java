package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code stress} in a pseudo-terminal, with saves and a real Ctrl-C. */
@Tag("slow")
class TerminalIT extends ShellFixture {
  private static String session(String name) throws IOException {
    CommandFixture.need("python3");
    Path script = Path.of("src/test/resources/terminal.py").toAbsolutePath();
    return sh("mkdir " + name + "; cd " + name + "; python3 '" + script + "' ../cartons " + name);
  }

  @Test
  void aWatchRunsAgainOnEachKindOfSaveAndEndsCleanly() throws IOException {
    CommandFixture.need("g++");
    assertThat(session("watch")).isEqualTo("exit 130, left: []\n");
  }

  @Test
  void aSlowRunThatOnlyScreenedIsNoTimeOut() throws IOException {
    assertThat(session("screened")).isEqualTo("exit 0, left: []\n");
  }
}
