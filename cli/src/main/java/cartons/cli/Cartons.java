package cartons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.cli.command.AuditCommand;
import cartons.cli.command.BenchCommand;
import cartons.cli.command.CheckCommand;
import cartons.cli.command.ExportCommand;
import cartons.cli.command.FuzzCommand;
import cartons.cli.command.GenCommand;
import cartons.cli.command.JudgeCommand;
import cartons.cli.command.ShrinkCommand;
import cartons.cli.command.SimulateCommand;
import cartons.cli.command.SolveCommand;
import cartons.cli.command.StressCommand;
import cartons.cli.command.SuiteCommand;
import cartons.cli.command.ValidateCommand;
import cartons.cli.plain.Exit;
import cartons.cli.plain.Streams;
import cartons.cli.shared.Subcommand;
import cartons.cli.shared.Terminal;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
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
    description = {
      "Finds a tiny input on which a contest solution fails, and says why.",
      "stress does so for any problem, from a description of its input. The other commands know"
          + " Codeforces 767D, Cartons of milk, and need nothing written."
    },
    footer = {
      "  cartons stress my.cpp brute.py --format 'n; a[n]; 1 <= n <= 2e5; |a| <= 10^9'",
      "  cartons fuzz milk.cpp"
    })
final class Cartons {
  private Cartons() {}

  /** The parser of one command if that is named, as each costs time to set up; or else of all. */
  private static CommandLine parser(Streams io, String first) {
    List<Subcommand> all =
        List.of(
            new StressCommand(),
            new FuzzCommand(),
            new ShrinkCommand(),
            new JudgeCommand(),
            new AuditCommand(),
            new SolveCommand(),
            new SimulateCommand(),
            new CheckCommand(),
            new ValidateCommand(),
            new GenCommand(),
            new SuiteCommand(),
            new ExportCommand(),
            new BenchCommand());
    List<Subcommand> named =
        all.stream()
            .filter(command -> command.getClass().getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine parser = new CommandLine(new Cartons());
    for (Subcommand command : named.isEmpty() ? all : named) {
      parser.addSubcommand(command.using(io));
    }
    if (named.isEmpty()) {
      CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
      completion.getCommandSpec().usageMessage().hidden(true);
      parser.addSubcommand(completion);
    }
    return parser;
  }

  static int run(Streams io, String... args) {
    StringWriter help = new StringWriter();
    CommandLine parser =
        parser(io, args.length == 0 ? "" : args[0])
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
