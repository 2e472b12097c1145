package cartons.cli.command;

import cartons.cli.plain.JudgeProtocols;
import cartons.cli.shared.Subcommand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons check}. */
@Command(
    name = "check",
    description = "Judges an output, as a testlib checker or a Kattis output validator.",
    customSynopsis = {
      "cartons check INPUT OUTPUT [ANSWER [REPORT [-appes]]]",
      "       cartons check --kattis INPUT ANSWER FEEDBACK_DIR < OUTPUT"
    },
    footer = "  cartons check test.in my.out")
public final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "Exits with 0 for ok, 1 for a wrong answer, 2 for a malformed one, and 3 if the input or"
              + " the jury's ANSWER is at fault. REPORT receives the message.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--kattis",
      description = "Exit with 42 or 43, and write FEEDBACK_DIR/judgemessage.txt.")
  boolean kattis;

  @Option(
      names = {"-appes", "-APPES"},
      description = "Write REPORT as XML, as testlib does.")
  boolean xml;

  @Mixin TestlibOptions testlib;

  @Override
  public Integer call() throws IOException {
    return kattis ? JudgeProtocols.kattis(io(), files) : JudgeProtocols.testlib(io(), files, xml);
  }
}
