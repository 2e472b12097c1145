package cartons.harness.program;

import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** A test that needs a tool is skipped without it, except in CI, where it fails. */
public final class Toolchains {
  private Toolchains() {}

  public static void need(String tool) throws IOException {
    Assumptions.assumeTrue(
        Tools.find(tool).isPresent() || "true".equals(System.getenv("CI")),
        tool + " is not installed");
    if (tool.equals("kotlinc") && Runtime.version().feature() > 17) {
      String version =
          Tools.run(Path.of(System.getProperty("java.io.tmpdir")), List.of(tool, "-version"))
              .message();
      Assumptions.assumeFalse(
          version.matches("(?s).*kotlinc-jvm 1\\..*"), "Kotlin 1 does not run on this JDK");
    }
  }
}
