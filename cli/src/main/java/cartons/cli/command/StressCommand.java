package cartons.cli.command;

import cartons.cli.shared.FailureCommand;
import cartons.cli.shared.FormatArgument;
import cartons.cli.shared.HuntOptions;
import cartons.cli.shared.Invocation;
import cartons.cli.shared.Target;
import cartons.cli.shared.Targets;
import cartons.cli.shared.Wording;
import cartons.cli.stress.GeneratorOptions;
import cartons.cli.stress.GivenInputs;
import cartons.cli.stress.KeptFailures;
import cartons.cli.stress.RememberedSetUp;
import cartons.cli.stress.RememberedSetUp.Setting;
import cartons.cli.stress.RerunOnSave;
import cartons.cli.stress.SetUpOptions;
import cartons.cli.stress.StressWording;
import cartons.format.Format;
import cartons.format.read.InputReader;
import cartons.harness.Clock;
import cartons.harness.Warning;
import cartons.harness.build.source.LocalImports;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Shard;
import cartons.harness.stress.StressHunt;
import cartons.harness.stress.programs.Generator;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.SupportProgram;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
      description =
          "The samples, in a folder tree or zip; may be repeated. They run early, and are mutated.")
  List<Path> tests = new ArrayList<>();

  @Mixin GeneratorOptions generator;

  @Option(names = "--from", paramLabel = "INPUT", description = "Run and shrink only this input.")
  @Nullable String from;

  @Option(names = "--fresh", description = "Do not run the failures kept from earlier runs.")
  boolean fresh;

  @Mixin SetUpOptions setUp;
  @Mixin HuntOptions options;

  @Option(names = "--watch", description = "Run again whenever a program or the format is saved.")
  boolean watch;

  @Spec CommandLine.Model.CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    require(targets.solvers.isEmpty(), "--solver names a solver of 767D, and goes with fuzz");
    require(
        targets.count(solution()) == 1 && files.size() <= solution().size() + 1,
        "stress takes one SOLUTION, as a file or --cmd, and then a REFERENCE");
    require(!watch || targets.lines.isEmpty(), "--watch needs the SOLUTION as a file");
    requireUsableOut(out);
    List<Setting> given = RememberedSetUp.given(spec, reference());
    List<Setting> settings = namesInputs() ? given : recalled(given);
    boolean changed = given.stream().anyMatch(Setting::isRemembered);
    if (!watch) {
      return (namesInputs() ? this : with(settings)).run(changed);
    }
    return RerunOnSave.run(
        with(settings).watched(), () -> with(settings).run(changed), this::remark);
  }

  private boolean namesInputs() {
    return described != null || generator.file != null || !tests.isEmpty() || from != null;
  }

  /** The remembered set-up, with these settings in place of its own. */
  private List<Setting> recalled(List<Setting> given) throws IOException {
    RememberedSetUp last = RememberedSetUp.beside(kept());
    require(
        Files.exists(last.file()),
        "stress needs inputs: give --format, --generator, --tests or --from. No earlier set-up of"
            + " this solution is in "
            + outFolder());
    try {
      List<Setting> settings = last.overriddenBy(given);
      require(with(settings).namesInputs(), "it has no --format, --generator or --tests");
      remark("running " + Invocation.line(words(settings)));
      return settings;
    } catch (IllegalArgumentException | CommandLine.ParameterException e) {
      String advice = ". Mend it, or give the whole command once more";
      throw new IOException(last.file() + " is damaged: " + e.getMessage() + advice, e);
    }
  }

  private List<String> words(List<Setting> settings) {
    List<String> words = new ArrayList<>(List.of("stress"));
    solution().forEach(file -> words.add(Invocation.path(file)));
    settings.forEach(setting -> words.addAll(setting.words()));
    return words;
  }

  /** A new command for the same solution. */
  private StressCommand with(List<Setting> settings) {
    StressCommand other = new StressCommand();
    new CommandLine(other.using(io()))
        .setExpandAtFiles(false)
        .parseArgs(words(settings).stream().skip(1).toArray(String[]::new));
    return other;
  }

  private List<Path> solution() {
    return files.subList(0, targets.lines.isEmpty() ? Math.min(1, files.size()) : 0);
  }

  private Optional<Path> reference() {
    return files.stream().skip(solution().size()).findFirst();
  }

  private KeptFailures kept() {
    return targets.lines.isEmpty()
        ? KeptFailures.ofFile(outFolder(), files.get(0))
        : KeptFailures.ofCommand(outFolder(), targets.lines.get(0));
  }

  private KeptFailures failures() {
    if (described != null || generator.file == null) {
      return kept();
    }
    List<String> texts =
        LocalImports.withAll(generator.file).stream().map(StressCommand::text).toList();
    return kept().madeBy(Tool.words(texts, generator.words()));
  }

  private List<Path> watched() {
    List<Path> watched = new ArrayList<>(files);
    watched.addAll(setUp.programs());
    Stream.ofNullable(generator.file).forEach(watched::add);
    Stream.ofNullable(described).map(Path::of).filter(Files::exists).forEach(watched::add);
    return watched;
  }

  private int run(boolean remembers) throws IOException {
    List<Path> solution = solution();
    Budget budget = options.budget();
    Shard shard = from == null ? options.shard() : new Shard(1, 1);
    FormatArgument format = described == null ? null : FormatArgument.of(described, doubt -> {});
    Optional<Path> reference = reference();
    List<String> makersWords = generator.words();
    Optional<Path> maker = Optional.ofNullable(generator.file).filter(any -> from == null);
    List<Path> others = new ArrayList<>();
    reference.ifPresent(others::add);
    maker.ifPresent(others::add);
    others.addAll(setUp.programs());
    Optional<Format> parsed = Optional.ofNullable(format).map(FormatArgument::format);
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
              parsed,
              setUp.userPrograms(
                  built, brute, maker.map(file -> new Generator(built.apply(file), makersWords))),
              Clock.SYSTEM);
      KeptFailures failures = failures();
      addGiven(new GivenInputs(hunt, parsed, this::remark), failures, shard);
      StressHunt.Started started = hunt.start(options.seed, shard, budget, from == null);
      List<Setting> settings = lasting(format);
      if (remembers && from == null) {
        RememberedSetUp.beside(kept()).save(settings, this::remark);
      }
      List<Warning> doubts = StressWording.doubts(parsed, reference.map(any -> all.get(1)));
      List<String> replay = words(settings.stream().filter(Setting::affectsOneInput).toList());
      Wording wording =
          new StressWording(
              hunt,
              started,
              options,
              from,
              doubts,
              replay,
              targets.limits(),
              failures,
              this::saved);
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

  /** The start of a source; nothing for a folder. */
  private static String text(Path source) {
    try (InputStream in = Files.newInputStream(source)) {
      return InputReader.decode(in.readNBytes(1 << 16));
    } catch (IOException notAFile) {
      return "";
    }
  }

  private void addGiven(GivenInputs inputs, KeptFailures failures, Shard shard) throws IOException {
    boolean makesInputs = from == null && (described != null || generator.file != null);
    if (makesInputs && !fresh && shard.count() == 1) {
      inputs.addKept(failures);
    }
    inputs.add(tests, solution().stream().findFirst(), from, io());
  }

  /** The settings that another run needs. A format that came through a pipe is given as text. */
  private List<Setting> lasting(@Nullable FormatArgument format) {
    List<Setting> settings = RememberedSetUp.given(spec, reference());
    List<String> text = Stream.ofNullable(format).map(FormatArgument::replay).toList();
    settings.replaceAll(
        each -> each.name().equals("--format") ? new Setting("--format", text) : each);
    settings.removeIf(each -> !each.isRemembered());
    return settings;
  }
}
