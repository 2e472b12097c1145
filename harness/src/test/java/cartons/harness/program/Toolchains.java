package cartons.harness.program;

import cartons.harness.system.Tools;
import org.junit.jupiter.api.Assumptions;

/** A test that needs a tool is skipped without it, except in CI, where it fails. */
public final class Toolchains {
  private Toolchains() {}

  public static void need(String tool) {
    Assumptions.assumeTrue(
        Tools.find(tool).isPresent() || "true".equals(System.getenv("CI")),
        tool + " is not installed");
  }
}
