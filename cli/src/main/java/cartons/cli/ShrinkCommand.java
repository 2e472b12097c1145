package cartons.cli;

import cartons.cli.Targets.Target;
import cartons.cli.plain.Streams;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.fuzz.Fuzzer;
import cartons.model.Instance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "shrink",
    description = "Reduces an input on which a program fails; exits with 0 if it does not fail.",
    footer = "  cartons shrink test14.in my.cpp")
final class ShrinkCommand extends FailureCommand {
  @Parameters(index = "0", paramLabel = "INPUT", description = "The input file, or - for stdin.")
  String input = Streams.STDIN;

  @Parameters(index = "1", arity = "0..1", paramLabel = "TARGET", description = Targets.FILE_HELP)
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    require(
        targets.count(files) == 1,
        "shrink takes an INPUT and one target: a file, --cmd or --solver");
    requireUsableOut(out);
    Instance instance = io().readInstance(input);
    try (Targets open = targets) {
      Target target = open.prepare(files, 1, io()).get(0);
      Outcome outcome = target.candidate().run(new Input(instance));
      return outcome.failed() && outcome.status() != Status.CE
          ? reportFailure(
              target, new Fuzzer.Failure(instance, outcome), "", Path.of(input), Map.of())
          : reportNoInput(target, "Passes on this input; there is nothing to shrink.", Map.of());
    }
  }
}
