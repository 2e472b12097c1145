package cartons.cli.stress;

import cartons.cli.shared.Invocation;
import cartons.cli.shared.Subcommand;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.judging.CheckerProgram;
import cartons.harness.stress.judging.InputExaminer;
import cartons.harness.stress.judging.NamedFiles;
import cartons.harness.stress.judging.OutputJudge;
import cartons.harness.stress.judging.SupportProgram;
import cartons.harness.stress.judging.WordComparison;
import cartons.model.Printable;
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
    return Stream.concat(Stream.ofNullable(checker), validators.stream()).toList();
  }

  public InputExaminer examiner(
      Function<Path, SupportProgram> built, Optional<Path> reference, CheckedBuild checked) {
    WordComparison words =
        new WordComparison(
            tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance),
            exact,
            Printable.escape(reference.map(Path::toString).orElse("the sample")));
    return new InputExaminer(
        reference.map(built),
        checked,
        validators.stream().map(built).toList(),
        new OutputJudge(
            Optional.ofNullable(checker).map(file -> new CheckerProgram(built.apply(file), kattis)),
            words,
            new Evidence()),
        new NamedFiles(inputFile, outputFile));
  }

  /** These options again, for a replay. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    words.addAll(tolerance == null ? List.of() : List.of("--tolerance", tolerance.toString()));
    words.addAll(checker == null ? List.of() : List.of("--checker", Invocation.path(checker)));
    words.addAll(kattis ? List.of("--kattis") : List.of());
    words.addAll(exact ? List.of("--exact") : List.of());
    words.addAll(inputFile.isEmpty() ? List.of() : List.of("--input-file", inputFile));
    words.addAll(outputFile.isEmpty() ? List.of() : List.of("--output-file", outputFile));
    validators.forEach(file -> words.addAll(List.of("--validator", Invocation.path(file))));
    return words;
  }
}
