package cartons.cli.stress;

import cartons.cli.shared.Subcommand;
import cartons.harness.stress.programs.Checker;
import cartons.harness.stress.programs.Generator;
import cartons.harness.stress.programs.NamedFiles;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.SupportProgram;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.programs.Validator;
import cartons.harness.stress.programs.WordComparison;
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
public final class SetUpOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Numbers may differ by this much, absolutely or relatively.")
  @Nullable Double tolerance;

  @Option(names = "--exact", description = "Letter case and line breaks count.")
  boolean exact;

  @Option(
      names = "--checker",
      paramLabel = "FILE",
      description =
          "For many right answers: a program called with INPUT OUTPUT ANSWER, as testlib's are.")
  @Nullable Path checker;

  @Option(names = "--kattis", description = "The checker follows the Kattis protocol.")
  boolean kattis;

  @Option(
      names = "--answer-is-not-output",
      description = "The checker is not asked to accept the reference's answer as an output.")
  boolean answerIsNotOutput;

  @Option(
      names = "--validator",
      paramLabel = "FILE",
      description = "A program that exits with 0 or 42 on a legal input; may be repeated.")
  List<Path> validators = new ArrayList<>();

  @Option(
      names = "--input-file",
      paramLabel = "NAME",
      description = "Give the solution and the reference their input in this file too.")
  String inputFile = "";

  @Option(
      names = "--output-file",
      paramLabel = "NAME",
      description = "Take the output of either from this file, if it writes one.")
  String outputFile = "";

  /** The files to build. */
  public List<Path> programs() {
    Subcommand.require(
        tolerance == null || (tolerance >= 0 && Double.isFinite(tolerance)),
        "--tolerance must be 0 or more");
    Subcommand.require(
        tolerance == null || checker == null, "--tolerance and --checker exclude each other");
    Subcommand.require(!exact || checker == null, "--exact and --checker exclude each other");
    Subcommand.require(
        Stream.of(inputFile, outputFile).noneMatch(name -> name.matches("(?s).*/.*|\\.\\.?")),
        "--input-file and --output-file take the plain name that the program opens, with no"
            + " folder");
    Subcommand.require(
        inputFile.isEmpty() || !inputFile.equals(outputFile),
        "--input-file and --output-file must differ");
    Subcommand.require(!kattis || checker != null, "--kattis goes with --checker");
    Subcommand.require(
        !answerIsNotOutput || checker != null, "--answer-is-not-output goes with --checker");
    return Stream.concat(Stream.ofNullable(checker), validators.stream()).toList();
  }

  public NamedFiles files() {
    return new NamedFiles(inputFile, outputFile);
  }

  public UserPrograms userPrograms(
      Function<Path, SupportProgram> built,
      Optional<Reference> reference,
      Optional<Generator> generator) {
    return new UserPrograms(
        validators.stream().map(built).map(Validator::new).toList(),
        reference,
        Optional.ofNullable(checker)
            .map(file -> new Checker(built.apply(file), kattis, !answerIsNotOutput)),
        generator,
        new WordComparison(
            tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance),
            exact,
            reference.map(each -> each.program().name()).orElse("the sample")),
        files());
  }
}
