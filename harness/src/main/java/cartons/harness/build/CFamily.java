package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cartons.harness.Warning;
import cartons.harness.Workers;
import cartons.harness.build.cache.BuildCache;
import cartons.harness.build.cache.PrecompiledHeader;
import cartons.harness.build.cache.Preprocessed;
import cartons.harness.build.toolchain.CompilerMessages;
import cartons.harness.build.toolchain.Dialect;
import cartons.harness.build.toolchain.IncludeFolders;
import cartons.harness.build.toolchain.Language;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Tools;
import cartons.harness.system.Unchecked;
import java.io.IOException;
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

  private static final String SANITIZERS = "-g1 -fsanitize=address,undefined -D_GLIBCXX_ASSERTIONS";

  /**
   * Follows a checked source, so that its run goes past a harmless fault to the one that ends it.
   */
  private static final String GO_ON =
"""

#ifdef __cplusplus
extern "C"
#endif
const char *__asan_default_options(void) { return "halt_on_error=0"; }
""";

  private static final boolean LINUX = "Linux".equals(System.getProperty("os.name"));

  private static final Pattern FREOPEN = Pattern.compile("\\bfreopen\\s*\\(");

  private static final Pattern SOURCE_ERROR = Pattern.compile(":\\d+:\\d+: error");

  /** A flag that brings in a file which the cache's key does not cover. */
  private static final Pattern LINKS = Pattern.compile("-l.*|-Wl,.*|@.*|.*\\.(o|a|so|c|cc|cpp)");

  /**
   * A program starts three times sooner with its C++ library linked in. The C library stays apart,
   * or an overrun array would reach its locks, and a crash would become a hang.
   */
  private static final List<String> QUICK_START =
      Tool.words(
          List.of("-static-libstdc++", "-static-libgcc", "-no-pie", "-Wl,--as-needed"),
          Tools.find("ld.gold").map(found -> "-fuse-ld=gold").stream().toList());

  private final Build build;
  private final String language;
  private final List<String> compiler;
  private final List<String> usersFlags;
  private final Path copy;

  private CFamily(Build build, Language row) throws IOException {
    this.build = build;
    this.language = row == Language.C ? "c" : "c++";
    this.compiler = build.use(row.tool);
    List<String> flags = Tool.wordsOf(row == Language.C ? "CFLAGS" : "CXXFLAGS");
    this.usersFlags =
        build.sandbox.confines()
            ? IncludeFolders.bind(flags, build.environment, build.includes)
            : flags;
    // Messages and stack traces then name the user's file. The copy lies apart from any header.
    String place = build.source.toString().replaceAll("[\\\\\"]", "\\\\$0").replace("\n", "\\n");
    String end = build.checks == Checks.UNOPTIMISED ? "\n" + GO_ON : "";
    this.copy =
        Files.writeString(
            build.folder.resolve("source"), "#line 1 \"" + place + "\"\n" + build.text + end);
    if (build.sandbox.confines()) {
      build.copyImports(headers());
    }
  }

  /** Where a header in quotes is looked for. */
  private Path headers() {
    return build.sandbox.confines()
        ? build.folder.resolve("beside")
        : build.source.resolveSibling("");
  }

  static Executable build(Build build, Language row) throws IOException, BuildFailure {
    return new CFamily(build, row).build(row.dialects);
  }

  private Executable build(List<Dialect> dialects) throws IOException, BuildFailure {
    Dialect usual = dialects.get(0);
    Dialect standard = usual;
    Tools.Result result = compile(usual);
    if (!result.succeeded() && !StaticArrays.brokeTheLink(result.message())) {
      Optional<Dialect> other =
          firstThatParses(dialects.subList(1, dialects.size()), result.message());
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
        build.warnings.add(
            standard.inPlaceOf(usual, CompilerMessages.fromFirstError(first.message())));
      }
    }
    if (!result.succeeded()) {
      // The object file tells how large the arrays are.
      run(flags(standard), windowsType(), "-c", "-o", build.binary() + ".o", "-x", language, copy);
      throw build.failure(result.message());
    }
    for (String line : result.message().lines().toList()) {
      build.warnings.add(new Warning(Warning.Kind.COMPILER, line));
    }
    return build.finish(memory -> List.of(build.binary().toString()));
  }

  private BuildFailure failure(String message) throws IOException {
    CompilerMessages.requireSoundToolchain(message, build.name());
    return build.failure(CompilerMessages.fromFirstError(message));
  }

  /** The compiler and its flags. The user's own come last, and so win. */
  private List<String> flags(Dialect standard) {
    String checks =
        switch (build.checks) {
          case NONE -> "-O2 " + CompilerMessages.WARNING_FLAGS;
          case OPTIMISED ->
              "-O2 " + CompilerMessages.WARNING_FLAGS + " -fno-sanitize-recover=all " + SANITIZERS;
          case UNOPTIMISED ->
              "-w -fsanitize-recover=address "
                  + (language.equals("c") ? "-fgnu89-inline " : "")
                  + SANITIZERS;
        };
    return Tool.words(
        compiler,
        standard.flag(),
        List.of("-DONLINE_JUDGE", "-pthread", "-pipe"),
        List.of(checks.split(" ")),
        usersFlags,
        "-fdiagnostics-color=never");
  }

  private Tools.Result run(Object... words) throws IOException {
    return build.attempt(Tool.words(Tool.words(words), "-iquote", headers()), Tool.USERS_DIRECTORY);
  }

  /** On success, the message is the warnings that predict faults, one to a line. */
  private Tools.Result compile(Dialect standard) throws IOException {
    List<String> flags = flags(standard);
    Path output = build.folder.resolve("preprocessed");
    Tools.Result result = run(flags, "-E", "-dD", "-o", output, "-x", language, copy);
    if (!result.succeeded()) {
      return result;
    }
    Preprocessed seen = Preprocessed.read(output, copy);
    build.warnings.clear();
    Optional<PrecompiledHeader> header = Optional.empty();
    if (seen.usesWindowsSpellings()) {
      build.warnings.add(CompilerMessages.WINDOWS_SPELLINGS);
    } else {
      header = PrecompiledHeader.of(build.cache, build.text, flags, seen);
    }
    String key =
        BuildCache.key(compiler.get(0), Tool.words(flags, build.text, seen.own(), seen.library()));
    Optional<String> kept = build.cache.restore(key, build.binary());
    result =
        kept.isPresent() ? new Tools.Result(true, kept.get()) : compileAndLink(flags, seen, header);
    if (result.succeeded()) {
      if (kept.isEmpty()
          && flags.stream().noneMatch(LINKS.asMatchPredicate())
          && seen.unchangedSince(copy)) {
        build.cache.store(key, build.binary(), result.message());
      }
      header.ifPresent(PrecompiledHeader::makeForNextTime);
    }
    Files.delete(output);
    return result;
  }

  /**
   * The words that give the compiler its input. That is the preprocessed text where it needs
   * mending, or where the compiler would take a {@code .gch} of the user's, perhaps stale, in place
   * of a header.
   */
  private List<String> input(Preprocessed seen, boolean precompiled) throws IOException {
    List<String> input = Tool.words("-x", language, copy);
    if (seen.usesWindowsSpellings() || (!precompiled && seen.hasOwnPrecompiledHeader())) {
      Path text =
          Files.writeString(
              build.folder.resolve("preprocessed"), seen.withStandardSpellings(), ISO_8859_1);
      input = Tool.words("-x", language.equals("c") ? "cpp-output" : "c++-cpp-output", text);
    }
    return LINUX && seen.uses(FREOPEN)
        ? Tool.words(input, "-x", language, build.unpack("freopen_notice.c"), "-Wl,--wrap=freopen")
        : input;
  }

  /**
   * First with the precompiled header and {@link #QUICK_START}. Neither may cause a failure, so one
   * that is not plainly the source's is tried again.
   */
  private Tools.Result compileAndLink(
      List<String> flags, Preprocessed seen, Optional<PrecompiledHeader> header)
      throws IOException {
    List<String> precompiled = header.isPresent() ? header.get().flags(build.folder) : List.of();
    boolean linkIn = build.checks == Checks.NONE && LINUX;
    List<String> shortcuts = Tool.words(precompiled, linkIn ? QUICK_START : List.of());
    // A library must follow the code that needs it.
    List<String> libraries = usersFlags.stream().filter(flag -> flag.startsWith("-l")).toList();
    List<String> rest = Tool.words("-o", build.binary(), libraries, "-lm");
    Tools.Result result = run(flags, shortcuts, input(seen, !precompiled.isEmpty()), rest);
    boolean sourcesFault =
        SOURCE_ERROR.matcher(result.message()).find() && !result.message().contains("PCH");
    if (!result.succeeded() && !shortcuts.isEmpty() && !sourcesFault) {
      boolean linked = result.message().contains("ld returned");
      result = run(flags, input(seen, false), rest);
      if (result.succeeded() && !linked) {
        header.ifPresent(PrecompiledHeader::discard);
      }
    }
    return result.succeeded()
        ? new Tools.Result(true, CompilerMessages.predictingFaults(result.message()))
        : result;
  }

  /** No other standard is tried for a failure to link, or if the user has chosen one. */
  private Optional<Dialect> firstThatParses(List<Dialect> standards, String failure) {
    if ((failure.contains("undefined reference") && language.equals("c++"))
        || Tool.words(compiler, usersFlags).stream().anyMatch(flag -> flag.startsWith("-std="))) {
      return Optional.empty();
    }
    Set<Dialect> parsing = ConcurrentHashMap.newKeySet();
    Workers.runEach(
        Runtime.getRuntime().availableProcessors(),
        standards.size(),
        next -> {
          if (standards.stream().limit(next).noneMatch(parsing::contains)
              && Unchecked.get(() -> parses(standards.get(next)))) {
            parsing.add(standards.get(next));
          }
        });
    return standards.stream().filter(parsing::contains).findFirst();
  }

  private boolean parses(Dialect standard) throws IOException {
    List<String> quickly = List.of("-fsyntax-only", "-Wfatal-errors", "-w");
    return run(flags(standard), quickly, windowsType(), "-x", language, copy).succeeded();
  }

  private List<String> windowsType() {
    return build.warnings.contains(CompilerMessages.WINDOWS_SPELLINGS)
        ? List.of("-D__int64=long long")
        : List.of();
  }
}
