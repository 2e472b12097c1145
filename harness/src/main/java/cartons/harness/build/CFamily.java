package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartons.harness.Warning;
import cartons.harness.Workers;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * C and C++: built under the usual standard if they can be, or else under the nearest that works.
 */
final class CFamily {
  /** Where the compiler runs, so that relative paths in the user's settings hold. */
  static final Path USERS_DIRECTORY = Path.of("").toAbsolutePath();

  private static final String SANITIZERS =
      "-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS";
  private static final Pattern FREOPEN = Pattern.compile("\\bfreopen(64)?\\s*\\(");

  private static final Pattern SOURCE_ERROR = Pattern.compile(":\\d+:\\d+: error");

  /** A flag that brings in a file which the cache's key does not cover. */
  private static final Pattern LINKS = Pattern.compile("-l.*|-Wl,.*|@.*|.*\\.(o|a|so|c|cc|cpp)");

  /**
   * A program starts three times sooner with its C++ library linked in. The C library stays apart,
   * or an overrun array would reach its locks, and a crash would become a hang.
   */
  private static final List<String> QUICK_START =
      Build.words(
          List.of("-static-libstdc++", "-static-libgcc", "-no-pie", "-Wl,--as-needed"),
          Tools.find("ld.gold").map(found -> "-fuse-ld=gold").stream().toList());

  private final Build build;
  private final String language;
  private final List<String> compiler;
  private final List<String> usersFlags;
  private final Path copy;

  private CFamily(Build build, Tool tool, String language, String variable) throws IOException {
    this.build = build;
    this.language = language;
    this.compiler = build.use(tool.locate());
    this.usersFlags = Tool.words(variable);
    // Messages and stack traces then name the user's file. The copy lies apart from any header.
    String place = build.source.toString().replaceAll("[\\\\\"]", "\\\\$0").replace("\n", "\\n");
    this.copy =
        Files.writeString(
            build.folder.resolve("source"), "#line 1 \"" + place + "\"\n" + build.text);
    if (build.sandbox.confines()) {
      build.copySiblings("*.{h,hh,hpp}", text -> true);
    }
  }

  static Executable c(Build build, Tool tool) throws IOException, BuildFailure {
    return new CFamily(build, tool, "c", "CFLAGS").build("C", "17", "11", "89", "2x");
  }

  static Executable cpp(Build build, Tool tool) throws IOException, BuildFailure {
    return new CFamily(build, tool, "c++", "CXXFLAGS")
        .build("C++", "20", "17", "14", "11", "98", "2b");
  }

  private Executable build(String title, String usual, String... others)
      throws IOException, BuildFailure {
    String standard = usual;
    Tools.Result result = compile(usual);
    if (!result.succeeded() && !StaticArrays.brokeTheLink(result.message())) {
      Optional<String> other = firstThatParses(List.of(others), result.message());
      if (other.isEmpty()) {
        throw failure(result.message());
      }
      standard = other.get();
      Tools.Result first = result;
      result = compile(standard);
      if (!result.succeeded() && !StaticArrays.brokeTheLink(result.message())) {
        throw failure(first.message());
      }
      if (!first.message().matches("(?s).*(unrecognized|invalid value).{0,30}-std=.*")) {
        build.warnings.add(CompilerMessages.otherStandard(title, usual, standard, first.message()));
      }
    }
    if (!result.succeeded()) {
      // The object file tells how large the arrays are.
      run(flags(standard), windowsType(), "-c", "-o", build.binary() + ".o", "-x", language, copy);
      throw build.failure(result.message());
    }
    result
        .message()
        .lines()
        .forEach(line -> build.warnings.add(new Warning(Warning.Kind.COMPILER, line)));
    return build.finish(memory -> List.of(build.binary().toString()));
  }

  private BuildFailure failure(String message) throws IOException {
    CompilerMessages.requireSoundToolchain(message, build.name());
    return build.failure(CompilerMessages.fromFirstError(message));
  }

  /** The compiler and its flags. The user's own come last, and so win. */
  private List<String> flags(String standard) {
    String checks =
        switch (build.checks) {
          case NONE -> "-O2 " + CompilerMessages.WARNING_FLAGS;
          case OPTIMISED -> "-O2 " + CompilerMessages.WARNING_FLAGS + " " + SANITIZERS;
          case UNOPTIMISED -> "-w " + (language.equals("c") ? "-fgnu89-inline " : "") + SANITIZERS;
        };
    return Build.words(
        compiler,
        "-std=gnu" + language.substring(1) + standard,
        List.of("-DONLINE_JUDGE", "-pthread", "-pipe"),
        List.of(checks.split(" ")),
        usersFlags,
        "-fdiagnostics-color=never");
  }

  private Tools.Result run(Object... words) throws IOException {
    return build.attempt(
        Build.words(Build.words(words), "-iquote", build.source.resolveSibling("")),
        USERS_DIRECTORY);
  }

  /** On success, the message is the warnings that predict faults, one to a line. */
  private Tools.Result compile(String standard) throws IOException {
    List<String> flags = flags(standard);
    Path output = build.folder.resolve("preprocessed");
    Tools.Result result = run(flags, "-E", "-dD", "-o", output, "-x", language, copy);
    if (!result.succeeded()) {
      return result;
    }
    Preprocessed seen = Preprocessed.read(output, copy);
    build.hint = seen.uses(FREOPEN) ? CompilerMessages.FREOPEN_HINT : "";
    List<String> input = Build.words("-x", language, copy);
    Optional<PrecompiledHeader> header = Optional.empty();
    build.warnings.clear();
    if (seen.usesWindowsSpellings()) {
      build.warnings.add(CompilerMessages.WINDOWS_SPELLINGS);
      Files.writeString(output, seen.withStandardSpellings(), ISO_8859_1);
      input = Build.words("-x", language.equals("c") ? "cpp-output" : "c++-cpp-output", output);
    } else {
      header = PrecompiledHeader.of(build, flags, seen);
    }
    String key =
        BuildCache.key(compiler.get(0), Build.words(flags, build.text, seen.own(), seen.library()));
    Optional<String> kept = build.cache.restore(key, build.binary());
    result =
        kept.isPresent()
            ? new Tools.Result(true, kept.get())
            : compileAndLink(flags, input, header);
    if (result.succeeded()) {
      if (kept.isEmpty() && flags.stream().noneMatch(LINKS.asMatchPredicate())) {
        build.cache.store(key, build.binary(), result.message());
      }
      header.ifPresent(PrecompiledHeader::makeForNextTime);
    }
    Files.delete(output);
    return result;
  }

  /**
   * First with the precompiled header and {@link #QUICK_START}. Neither may cause a failure, so one
   * that is not plainly the source's is tried again.
   */
  private Tools.Result compileAndLink(
      List<String> flags, List<String> input, Optional<PrecompiledHeader> header)
      throws IOException {
    List<String> precompiled = header.isPresent() ? header.get().flags() : List.of();
    boolean linkIn = build.checks == Checks.NONE && "Linux".equals(System.getProperty("os.name"));
    List<String> shortcuts = Build.words(precompiled, linkIn ? QUICK_START : List.of());
    // A library must follow the code that needs it.
    List<String> libraries = usersFlags.stream().filter(flag -> flag.startsWith("-l")).toList();
    List<String> rest = Build.words("-o", build.binary(), input, libraries, "-lm");
    Tools.Result result = run(flags, shortcuts, rest);
    boolean sourcesFault =
        SOURCE_ERROR.matcher(result.message()).find() && !result.message().contains("PCH");
    if (!result.succeeded() && !shortcuts.isEmpty() && !sourcesFault) {
      boolean linked = result.message().contains("ld returned");
      result = run(flags, rest);
      if (result.succeeded() && !linked) {
        header.ifPresent(PrecompiledHeader::discard);
      }
    }
    return result.succeeded()
        ? new Tools.Result(true, CompilerMessages.predictingFaults(result.message()))
        : result;
  }

  /** No other standard is tried for a failure to link, or if the user has chosen one. */
  private Optional<String> firstThatParses(List<String> standards, String failure) {
    if ((failure.contains("undefined reference") && language.equals("c++"))
        || Build.words(compiler, usersFlags).stream().anyMatch(flag -> flag.startsWith("-std="))) {
      return Optional.empty();
    }
    Set<String> parsing = ConcurrentHashMap.newKeySet();
    Workers.runEach(
        Runtime.getRuntime().availableProcessors(),
        standards.size(),
        next -> {
          if (standards.stream().limit(next).noneMatch(parsing::contains)
              && parses(standards.get(next))) {
            parsing.add(standards.get(next));
          }
        });
    return standards.stream().filter(parsing::contains).findFirst();
  }

  private boolean parses(String standard) {
    try {
      List<String> quickly = List.of("-fsyntax-only", "-Wfatal-errors", "-w");
      return run(flags(standard), quickly, windowsType(), "-x", language, copy).succeeded();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> windowsType() {
    return build.warnings.contains(CompilerMessages.WINDOWS_SPELLINGS)
        ? List.of("-D__int64=long long")
        : List.of();
  }
}
