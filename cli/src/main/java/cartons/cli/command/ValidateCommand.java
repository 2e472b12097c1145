package cartons.cli.command;

import cartons.cli.plain.Exit;
import cartons.cli.plain.JudgeProtocols;
import cartons.cli.plain.Streams;
import cartons.cli.shared.FormatArgument;
import cartons.cli.shared.Subcommand;
import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons validate}. */
@Command(
    name = "validate",
    description = "Tests an input strictly: limits, single spaces, LF-ended lines.",
    footer = "  cartons validate test.in")
public final class ValidateCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "The input file (default: stdin).")
  String input = Streams.STDIN;

  @Option(names = "--kattis", description = "Exit with 42 or 43, not 0 or 3.")
  boolean kattis;

  @Option(
      names = "--testOverviewLogFileName",
      paramLabel = "FILE",
      description = "Write which bounds the input reaches, as testlib does.")
  @Nullable String log;

  @Option(
      names = "--testMarkupFileName",
      paramLabel = "FILE",
      description = "Write the input with testlib's header.")
  @Nullable String markup;

  @Option(
      names = {"--testCase", "--testCaseFileName"},
      paramLabel = "VALUE",
      description = "Taken and ignored: an input has no cases to pick from.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "Test an input of any problem instead. " + FormatArgument.HELP)
  @Nullable String described;

  @Option(
      names = "--explain",
      description = "With --format: say in plain words how it is read. It needs no input.")
  boolean explain;

  @Mixin TestlibOptions testlib;

  @Override
  public Integer call() throws IOException {
    require(!explain || described != null, "--explain goes with --format");
    if (described == null) {
      return JudgeProtocols.validate(io(), input, kattis, log, markup);
    }
    require(log == null && markup == null, "testlib's reports do not go with --format");
    Format format = FormatArgument.of(described, this::remark).format();
    if (explain) {
      print(format.explain().stripTrailing());
      if (input.equals(Streams.STDIN)) {
        return Exit.OK;
      }
    }
    try {
      format.reader().validate(FormatArgument.input(io(), input));
      return kattis ? Exit.KATTIS_ACCEPTED : Exit.OK;
    } catch (InvalidTextException e) {
      return JudgeProtocols.refuse(io(), input, e, kattis);
    }
  }
}
