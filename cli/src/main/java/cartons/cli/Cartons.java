package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The command tree, and what happens when a command cannot do its job. */
@Command(
    name = "cartons",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Cartons.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    description =
        "Solves Codeforces 767D, Cartons of milk, and finds out whether your solution does.",
    footer = "  cartons fuzz my.cpp",
    subcommands = {
      FuzzCommand.class,
      ShrinkCommand.class,
      JudgeCommand.class,
      SolveCommand.class,
      SimulateCommand.class,
      CheckCommand.class,
      ValidateCommand.class,
      GenCommand.class,
      SuiteCommand.class,
      ExportCommand.class,
      BenchCommand.class
    })
final class Cartons {
  final Streams io;

  private Cartons(Streams io) {
    this.io = io;
  }

  static int run(Streams io, String... args) {
    StringWriter help = new StringWriter();
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion.getCommandSpec().usageMessage().hidden(true);
    CommandLine parser =
        new CommandLine(new Cartons(io))
            .addSubcommand(completion)
            .setExpandAtFiles(false)
            .setColorScheme(CommandLine.Help.defaultColorScheme(Terminal.ansi()))
            .setOut(new PrintWriter(help))
            .setParameterExceptionHandler(
                (problem, given) -> {
                  CommandSpec command = problem.getCommandLine().getCommandSpec();
                  return io.trouble(
                      command.name(),
                      new IOException(
                          problem.getMessage() + " (see " + command.qualifiedName() + " --help)"));
                })
            .setExecutionExceptionHandler(
                (problem, command, parsed) -> {
                  Shutdown.stallIfUnderWay();
                  return io.trouble(command.getCommandName(), problem);
                });
    if (args.length == 0) {
      parser.usage(io.err(), Terminal.ansi());
      return Exit.TROUBLE;
    }
    try {
      int code = parser.execute(args);
      io.out().write(help.toString().getBytes(UTF_8));
      return code;
    } catch (IOException
        | Error e) { // Left uncaught, it would exit with 1, which means "rejected".
      return io.trouble(args[0], e);
    }
  }

  /** The words that start this program, for commands that the user or a benchmark will run. */
  static List<String> invocation(UnaryOperator<String> path) {
    String launcher = System.getProperty("cartons.launcher");
    return launcher != null
        ? List.of(path.apply(launcher))
        : List.of("java", "-jar", path.apply(System.getProperty("java.class.path")));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "cartons "
            + Objects.requireNonNullElse(
                Cartons.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
