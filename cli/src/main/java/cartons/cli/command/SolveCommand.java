package cartons.cli.command;

import cartons.cli.milk.NamedSolvers;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.report.Columns;
import cartons.cli.shared.Subcommand;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import cartons.solver.Bottleneck;
import cartons.solver.CountingSolver;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons solve}. */
@Command(
    name = "solve",
    description = "Prints an optimal purchase, or -1.",
    footer = "  cartons gen tight | cartons solve --explain")
public final class SolveCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "The input file (default: stdin).")
  String input = Streams.STDIN;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "The solver to use (default: counting).")
  String solver = "counting";

  @Option(names = "--explain", description = "Say on stderr why no more can be bought.")
  boolean explain;

  @Option(names = "--list", description = "Name the solvers.")
  boolean list;

  @Override
  public Integer call() throws IOException {
    if (list) {
      print(Columns.words(NamedSolvers.list()));
      return Exit.OK;
    }
    Solver chosen = NamedSolvers.named(solver);
    Instance instance = io().readInstance(input);
    Answer answer;
    try {
      answer = chosen.solve(instance);
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the solver " + solver + " crashed: " + e.getMessage(), e);
    }
    answer.writeTo(io().out());
    if (explain) {
      Optional<Bottleneck> day = new CountingSolver().bottleneck(instance);
      io().err().println(day.map(SolveCommand::proof).orElse("The whole shop can be bought."));
    }
    return Exit.OK;
  }

  private static String proof(Bottleneck day) {
    String load =
        "By the end of day %s, %s can be drunk and the fridge has %s due"
            .formatted(day.day(), day.capacity(), day.fridgeDue());
    if (day.forcesWaste()) {
      return load + ", so waste cannot be avoided.";
    }
    return "%s, which leaves room for %s. ".formatted(load, day.capacity() - day.fridgeDue())
        + "The shop has %s that expire later, so at most %s can be bought."
            .formatted(day.shopLater(), day.limit());
  }
}
