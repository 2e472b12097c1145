package cartons.cli.command;

import cartons.cli.shared.Invocation;
import cartons.cli.shared.Subcommand;
import cartons.harness.stress.Auxiliary;
import cartons.harness.stress.OutputJudge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code stress} that say which inputs are legal and which outputs right. */
final class JuryOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Numbers may differ by this much, absolutely or relatively.")
  @Nullable Double tolerance;

  @Option(
      names = "--checker",
      paramLabel = "FILE",
      description =
          "For many right answers: a program called with INPUT OUTPUT ANSWER, as testlib's are.")
  @Nullable Path checker;

  @Option(names = "--kattis", description = "The checker follows the Kattis protocol.")
  boolean kattis;

  @Option(
      names = "--validator",
      paramLabel = "FILE",
      description = "A program that exits with 0 or 42 on a legal input; may be repeated.")
  List<Path> validators = new ArrayList<>();

  /** The files to build. */
  List<Path> programs() {
    Subcommand.require(
        tolerance == null || (tolerance >= 0 && Double.isFinite(tolerance)),
        "--tolerance must be 0 or more");
    Subcommand.require(
        tolerance == null || checker == null, "--tolerance and --checker exclude each other");
    Subcommand.require(!kattis || checker != null, "--kattis goes with --checker");
    return Stream.concat(Stream.ofNullable(checker), validators.stream()).toList();
  }

  OutputJudge outputs(Function<Path, Auxiliary> built, String source) {
    return new OutputJudge(
        Optional.ofNullable(checker).map(built),
        kattis,
        tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance),
        source);
  }

  /** These options again, for a replay. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    words.addAll(tolerance == null ? List.of() : List.of("--tolerance", tolerance.toString()));
    words.addAll(checker == null ? List.of() : List.of("--checker", Invocation.path(checker)));
    words.addAll(kattis ? List.of("--kattis") : List.of());
    validators.forEach(file -> words.addAll(List.of("--validator", Invocation.path(file))));
    return words;
  }
}
