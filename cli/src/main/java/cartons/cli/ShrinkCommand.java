package cartons.cli;

import cartons.cli.plain.Streams;
import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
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
import java.util.function.Supplier;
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
      Target target = open.prepare(files, this::remark).get(0);
      target.requireUsable();
      Input given = new Input(instance, "this input");
      Outcome outcome = target.candidate().run(given);
      if (outcome.status() == Status.MLE) {
        Outcome behind = target.candidate().overlookingMemory().run(given);
        outcome = behind.failed() ? behind : outcome;
      }
      if (outcome.status() == Status.CE) {
        return reportUnbuilt(target, outcome, Map.of());
      }
      TestCase test = new TestCase("", "", instance.cartons(), source(instance));
      return outcome.failed()
          ? reportFailure(
              target,
              explain(target, new Fuzzer.Failure(instance, outcome), test.source()),
              "",
              Path.of(input),
              Map.of())
          : reportPass(
              target, "Passes on this input; there is nothing to shrink.", List.of(test), Map.of());
    }
  }

  /** The recipe of a suite test, if that is what the input is, so that other sizes can be tried. */
  private static Supplier<Instance> source(Instance instance) {
    Size size = new Size(instance.fridgeSize(), instance.shopSize(), instance.perDay());
    return Suite.tests().stream()
        .map(TestCase::source)
        .filter(source -> source instanceof Recipe recipe && recipe.size().equals(size))
        .filter(source -> source.get().equals(instance))
        .findFirst()
        .orElse(() -> instance);
  }
}
