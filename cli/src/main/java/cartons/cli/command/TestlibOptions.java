package cartons.cli.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What testlib's callers tell a checker or a validator. This problem has no use for either. */
final class TestlibOptions {
  @Option(
      names = {"--testset", "--group"},
      paramLabel = "NAME",
      description = "Taken and ignored, for testlib's callers.")
  List<String> ignored = new ArrayList<>();
}
