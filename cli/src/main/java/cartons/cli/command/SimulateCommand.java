package cartons.cli.command;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.cli.milk.DayTable;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.shared.Subcommand;
import cartons.model.Answer;
import cartons.model.AnswerReader;
import cartons.model.FormatException;
import cartons.model.Instance;
import cartons.model.Printable;
import cartons.reference.Simulator;
import cartons.solver.CountingSolver;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cartons simulate}. */
@Command(
    name = "simulate",
    description = "Shows day by day what is drunk and what spoils.",
    footer = "  cartons simulate cartons-out/minimal.in cartons-out/minimal.out")
public final class SimulateCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "The input file (default: stdin).")
  String input = Streams.STDIN;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUTPUT",
      description = "The purchase (default: an optimal one). Exits with 1 if it is wrong.")
  @Nullable String output;

  @Override
  public Integer call() throws IOException {
    require(
        !input.equals(Streams.STDIN) || !input.equals(output),
        "INPUT and OUTPUT cannot both be stdin");
    Instance instance = io().readInstance(input);
    Answer answer;
    try {
      answer = output == null ? new CountingSolver().solve(instance) : read(output, instance);
    } catch (FormatException e) {
      io().err().println("cartons: " + Printable.escape(output + ": " + e.getMessage()));
      return Exit.REJECTED;
    }
    Verdict verdict = Checker.check(instance, answer);
    int[] purchase = answer.indices();
    if (IntStream.of(purchase)
            .filter(index -> index >= 1 && index <= instance.shopSize())
            .distinct()
            .count()
        == purchase.length) {
      print(DayTable.of(Simulator.days(instance, purchase)) + "\n");
    }
    print((verdict.isAccepted() ? "Right. " : "Wrong. ") + verdict.reason());
    return verdict.isAccepted() ? Exit.OK : Exit.REJECTED;
  }

  private Answer read(String file, Instance instance) throws IOException {
    try (InputStream in = io().open(file)) {
      return AnswerReader.read(in, instance.shopSize());
    }
  }
}
