package cartons.cli.command;

import cartons.cli.milk.NamedSolvers;
import cartons.cli.plain.Streams;
import cartons.cli.shared.FailureCommand;
import cartons.cli.shared.Target;
import cartons.cli.shared.Targets;
import cartons.cli.shared.Wording;
import cartons.harness.Status;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Cases;
import cartons.harness.milk.MilkCase;
import cartons.harness.milk.MilkCases;
import cartons.harness.milk.MilkProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cartons shrink}. */
@Command(
    name = "shrink",
    description = "Reduces an input on which a program fails; exits with 0 if it does not fail.",
    footer = "  cartons shrink test14.in my.cpp")
public final class ShrinkCommand extends FailureCommand {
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
    MilkCase given = MilkCases.recognised(io().readInstance(input, Streams.OTHER_PROBLEM));
    try (Targets open = targets) {
      Target target = open.prepare(files, NamedSolvers::candidate, this::remark).get(0);
      Cases<MilkCase> cases = Cases.of(1, "this input", only -> given);
      Words words = new Words(target, Optional.of(Path.of(input)));
      return hunt(target, new MilkProblem(), cases, Budget.of(null, null), words);
    }
  }

  private record Words(Target target, Optional<Path> source) implements Wording {
    @Override
    public Summary summary(Status verdict, long cases, double seconds) {
      return new Summary(true, "Passes on this input; there is nothing to shrink.", List.of());
    }

    @Override
    public List<String> replay(String input) {
      return target.after("shrink", input);
    }
  }
}
