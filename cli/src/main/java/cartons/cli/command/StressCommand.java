package cartons.cli.command;

import static java.util.Objects.requireNonNull;

import cartons.cli.files.TestCollection;
import cartons.cli.shared.FailureCommand;
import cartons.cli.shared.FormatArgument;
import cartons.cli.shared.HuntOptions;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Target;
import cartons.cli.shared.Targets;
import cartons.cli.shared.Wording;
import cartons.cli.stress.GeneratorOptions;
import cartons.cli.stress.SetUpOptions;
import cartons.cli.stress.StressWording;
import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.Clock;
import cartons.harness.Warning;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Shard;
import cartons.harness.stress.StressHunt;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Generator;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.SupportProgram;
import cartons.model.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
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
  private static final String SURE_FAULT =
      "(?!.*(may be|whenever|control reaches|all control paths)).*";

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
    List<Path> others = new ArrayList<>();
    reference.ifPresent(others::add);
    maker.ifPresent(others::add);
    others.addAll(setUp.programs());
    try (Targets open = targets) {
      List<Target> all = open.prepare(solution, others, reference, this::remark);
      for (Target target : all) {
        target.requireUsable();
      }
      Function<Path, SupportProgram> built =
          file ->
              new SupportProgram(file.toString(), all.get(1 + others.indexOf(file)).candidate());
      Optional<Reference> brute =
          reference.map(file -> reference(file, built.apply(file), all.get(1), solution));
      StressHunt hunt =
          new StressHunt(
              Optional.ofNullable(format).map(FormatArgument::format),
              setUp.userPrograms(
                  built, brute, maker.map(file -> new Generator(built.apply(file), makersWords))),
              Clock.SYSTEM);
      addGiven(hunt, format, solution.stream().findFirst());
      StressHunt.Started started = hunt.start(options.seed, shard, budget, from == null);
      List<Warning> doubts = doubts(format, reference.map(any -> all.get(1)));
      List<String> replay = replay(all.get(0).after("stress"), reference, format);
      Wording wording =
          new StressWording(hunt, started, options, from, doubts, replay, this::saved);
      return hunt(all.get(0), started.problem(), started.cases(), budget, wording);
    }
  }

  private Reference reference(
      Path file, SupportProgram program, Target built, List<Path> solution) {
    String source = text(file);
    boolean isTheSolution =
        solution.contains(file)
            || (!source.isBlank()
                && solution.stream().anyMatch(own -> text(own).strip().equals(source.strip())));
    return new Reference(
        program, targets.checkedBuild(built, this::remark), setUp.files(), source, isTheSolution);
  }

  /** A compiler that says "may be" is mostly wrong, and that is no ground to doubt a reference. */
  private static List<Warning> doubts(@Nullable FormatArgument format, Optional<Target> reference) {
    List<Warning> doubts = new ArrayList<>();
    for (String doubt : format == null ? List.<String>of() : format.format().warnings()) {
      doubts.add(new Warning(Warning.Kind.FORMAT, "In the format, " + Printable.escape(doubt)));
    }
    for (Warning each : reference.map(built -> built.candidate().warnings()).orElse(List.of())) {
      if (each.kind() == Warning.Kind.COMPILER && each.message().matches(SURE_FAULT)) {
        doubts.add(new Warning(each.kind(), "The reference may be at fault: " + each.message()));
        break;
      }
    }
    return doubts;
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

  /** The start of a source; nothing for a folder. */
  private static String text(Path source) {
    try (InputStream in = Files.newInputStream(source)) {
      return InputReader.decode(in.readNBytes(1 << 16));
    } catch (IOException notAFile) {
      return "";
    }
  }

  /** The samples; or the one input to shrink, with its answer if it is a sample. */
  private void addGiven(StressHunt hunt, @Nullable FormatArgument format, Optional<Path> solution)
      throws IOException {
    byte[] saved = from == null ? new byte[0] : FormatArgument.input(io(), from);
    StressInput only = from == null ? null : read(hunt, format, from, from, saved);
    Optional<byte[]> itsAnswer = Optional.empty();
    if (tests != null) {
      try (TestCollection samples = TestCollection.openSamples(tests, hunt::takes, solution)) {
        remark(samples.summary());
        for (TestCollection.Stored sample : samples.tests()) {
          byte[] text = sample.input().read();
          StressInput input = read(hunt, format, "test " + sample.name(), sample.where(), text);
          byte[] stored = sample.answer().isPresent() ? sample.answer().get().read() : new byte[0];
          Optional<byte[]> answer = stored.length > 0 ? Optional.of(stored) : Optional.empty();
          if (only == null) {
            hunt.add(input, text, answer);
          } else if (Arrays.equals(only.text(), input.text())) {
            itsAnswer = answer;
          }
        }
      }
    }
    if (only != null) {
      hunt.add(only, saved, itsAnswer);
    }
  }

  private static StressInput read(
      StressHunt hunt, @Nullable FormatArgument described, String name, String where, byte[] saved)
      throws IOException {
    try {
      return hunt.read(name, saved);
    } catch (InvalidTextException e) {
      Format format = requireNonNull(described).format();
      StringJoiner text = new StringJoiner(" ");
      text.add("the format refuses " + where + ": " + e.getMessage() + ".");
      text.add(format.sideBySide(e, saved));
      text.add("To see how it was read, run validate with --format and --explain.");
      format.warnings().forEach(doubt -> text.add("In the format, " + doubt));
      throw new IOException(text.toString(), e);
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
