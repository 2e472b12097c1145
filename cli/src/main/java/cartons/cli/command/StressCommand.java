package cartons.cli.command;

import static java.util.stream.Collectors.joining;

import cartons.cli.files.TestCollection;
import cartons.cli.plain.Exit;
import cartons.cli.report.FailureText;
import cartons.cli.shared.FailureCommand;
import cartons.cli.shared.FormatArgument;
import cartons.cli.shared.HuntOptions;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Target;
import cartons.cli.shared.Targets;
import cartons.cli.stress.GeneratorOptions;
import cartons.cli.stress.SetUpOptions;
import cartons.cli.stress.StressWording;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.engine.Budget;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.engine.Shard;
import cartons.harness.stress.StressCases;
import cartons.harness.stress.StressProblem;
import cartons.harness.stress.evidence.Finding;
import cartons.harness.stress.evidence.NoVerdictException;
import cartons.harness.stress.judging.GeneratorProgram;
import cartons.harness.stress.judging.StressCase;
import cartons.harness.stress.judging.SupportProgram;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cartons stress}. */
@Command(
    name = "stress",
    description = "Hunts for a failure of a solution to any problem, shrinks it and says why.",
    footer =
        "  cartons stress my.cpp brute.py --format 'n k; a[n]; 1 <= k <= n <= 2e5; |a| <= 10^9'")
public final class StressCommand extends FailureCommand {
  @Parameters(
      arity = "0..2",
      paramLabel = "SOLUTION [REFERENCE]",
      hideParamSyntax = true,
      description =
          Targets.FILE_HELP + " With no reference, only crashes, time and memory are tested.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--format", paramLabel = "F", description = FormatArgument.HELP)
  @Nullable String described;

  @Option(
      names = "--tests",
      paramLabel = "TESTS",
      description = "The samples, in a folder tree or zip. They run first, and are mutated.")
  @Nullable Path tests;

  @Mixin GeneratorOptions generator;

  @Option(names = "--from", paramLabel = "INPUT", description = "Run and shrink only this input.")
  @Nullable String from;

  @Mixin SetUpOptions setUp;
  @Mixin HuntOptions options;

  @Override
  public Integer call() throws IOException {
    List<Path> solution = files.subList(0, targets.lines.isEmpty() ? Math.min(1, files.size()) : 0);
    requireUsage(solution);
    Budget budget = options.budget();
    Shard shard = from == null ? options.shard() : new Shard(1, 1);
    FormatArgument format = described == null ? null : FormatArgument.of(described, doubt -> {});
    Optional<Path> reference = files.stream().skip(solution.size()).findFirst();
    List<String> makersWords = generator.words();
    Optional<Path> maker = Optional.ofNullable(generator.file).filter(any -> from == null);
    List<Path> others =
        Stream.of(reference.stream(), maker.stream(), setUp.programs().stream())
            .flatMap(each -> each)
            .toList();
    try (Targets open = targets) {
      List<Target> all = open.prepare(solution, others, reference, this::remark);
      for (Target target : all) {
        target.requireUsable();
      }
      Function<Path, SupportProgram> built =
          file ->
              new SupportProgram(file.toString(), all.get(1 + others.indexOf(file)).candidate());
      Optional<Target> brute = reference.map(any -> all.get(1));
      CheckedBuild checked =
          brute.map(target -> targets.checkedBuild(target, this::remark)).orElse(CheckedBuild.NONE);

      StressCases cases =
          new StressCases(
              Optional.ofNullable(format).map(FormatArgument::format),
              reference.map(StressCommand::text).orElse(""),
              maker.map(file -> new GeneratorProgram(built.apply(file), makersWords)),
              setUp.examiner(built, reference, checked),
              options.seed,
              shard);
      try {
        addGiven(cases);
        List<String> replay = replay(all.get(0).after("stress"), reference, format);
        return hunt(
            all.get(0),
            new StressProblem(cases),
            cases.start(from == null, budget),
            budget,
            new StressWording(cases, brute, options, from, replay, this::saved));
      } catch (NoVerdictException e) {
        cases.format.ifPresent(
            given -> given.warnings().forEach(doubt -> remark("warning: in the format, " + doubt)));
        return reportNoVerdict(e.finding());
      }
    }
  }

  private void requireUsage(List<Path> solution) {
    require(targets.solvers.isEmpty(), "--solver names a solver of 767D, and goes with fuzz");
    require(
        targets.count(solution) == 1 && files.size() <= solution.size() + 1,
        "stress takes one SOLUTION, as a file or --cmd, and then a REFERENCE");
    require(
        described != null || generator.file != null || tests != null || from != null,
        "stress needs inputs: give --format, --generator, --tests or --from");
    requireUsableOut(out);
  }

  private int reportNoVerdict(Finding finding) {
    remark("no verdict. " + finding.text());
    if (finding.input().length > 0) {
      io().err().print(FailureText.ofInput(finding.input(), finding.shown()));
      saved("no-verdict.in", finding.input())
          .ifPresent(file -> io().err().println("The input is saved as " + file + "."));
    }
    return Exit.TROUBLE;
  }

  /** The start of a source; nothing for a folder. */
  private static String text(Path source) {
    try (InputStream in = Files.newInputStream(source)) {
      return InputReader.decode(in.readNBytes(1 << 16));
    } catch (IOException notAFile) {
      return "";
    }
  }

  /** The samples; or the one input to shrink, with its answer if it is a sample. */
  private void addGiven(StressCases cases) throws IOException {
    StressCase only = from == null ? null : read(cases, from, FormatArgument.input(io(), from));
    Optional<byte[]> itsAnswer = Optional.empty();
    try (TestCollection samples =
        tests == null
            ? null
            : TestCollection.openSamples(
                tests,
                cases::takes,
                files.stream().findFirst().filter(any -> targets.lines.isEmpty()))) {
      if (samples != null) {
        remark(samples.summary());
      }
      for (TestCollection.Stored sample :
          samples == null ? List.<TestCollection.Stored>of() : samples.tests()) {
        StressCase input = read(cases, sample.where(), sample.input().read());
        Optional<byte[]> answer =
            Optional.of(sample.answer().orElse(() -> new byte[0]).read())
                .filter(text -> text.length > 0);
        if (only == null) {
          cases.add("test " + sample.name(), input, answer);
        } else if (Arrays.equals(only.bytes(), input.bytes())) {
          itsAnswer = answer;
        }
      }
    }
    if (only != null) {
      cases.add(String.valueOf(from), only, itsAnswer);
    }
  }

  private static StressCase read(StressCases cases, String where, byte[] saved) throws IOException {
    try {
      return cases.read(saved);
    } catch (InvalidTextException e) {
      throw new IOException(
          "the format refuses "
              + where
              + ": "
              + e.getMessage()
              + ". "
              + cases.format.orElseThrow().sideBySide(e, saved)
              + cases.format.orElseThrow().warnings().stream()
                  .map(doubt -> " In the format, " + doubt)
                  .collect(joining()),
          e);
    }
  }

  private List<String> replay(
      List<String> start, Optional<Path> reference, @Nullable FormatArgument format) {
    List<String> words = new ArrayList<>(start);
    reference.ifPresent(file -> words.add(targets.lines.isEmpty() ? 2 : 3, Invocation.path(file)));
    words.addAll(format == null ? List.of() : List.of("--format", format.replay()));
    // The sample's answer may be the only one.
    words.addAll(tests == null ? List.of() : List.of("--tests", Invocation.path(tests)));
    words.addAll(setUp.arguments());
    return words;
  }
}
