package cartons.harness.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.build.cache.BuildCache;
import cartons.harness.build.toolchain.Language;
import cartons.harness.system.HardLimit;
import cartons.harness.system.Sandbox;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Builds programs, each in a new folder below a scratch directory. */
public final class ProgramBuilder {
  private final Path scratch;
  private final Sandbox sandbox;
  private final BuildCache cache;
  private final Map<List<Object>, Executable> trivial = new ConcurrentHashMap<>();

  public ProgramBuilder(Path scratch, Sandbox sandbox, boolean cached) {
    this.scratch = scratch;
    this.sandbox = sandbox;
    this.cache = cached ? BuildCache.ofUser() : BuildCache.NONE;
  }

  /** Whether a file is in a language that has {@link Checks}. */
  public static boolean takesChecks(Path file) {
    return Language.isCOrCpp(file);
  }

  /**
   * Compiles a source file, or takes an executable as it is.
   *
   * @throws IOException if the file or its toolchain is missing, or the machine is at fault
   */
  public Executable build(Path file, Checks checks) throws IOException, BuildFailure {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + (Files.exists(file) ? ": not a file" : ": no such file"));
    }
    Path source =
        requireNonNull(file.toAbsolutePath().getParent()).toRealPath().resolve(file.getFileName());
    Optional<Language> language = Language.of(file);
    if (language.isEmpty()) {
      if (!Files.isExecutable(file)) {
        throw new IOException(
            file + ": neither an executable nor a source file (" + Language.allExtensions() + ")");
      }
      return Executable.of(List.of(source.toString()), List.of(source));
    }
    try {
      return build(language.get(), source, checks);
    } catch (BuildFailure failure) {
      trivialLike(source, checks);
      throw failure;
    }
  }

  /**
   * A program that does nothing, built as this source is. If that fails too, the fault is the
   * machine's.
   *
   * @throws IOException if it does not build
   */
  @API(status = INTERNAL)
  public Optional<Executable> trivialLike(Path source, Checks checks) throws IOException {
    Language language =
        Language.of(source).filter(row -> !row.trivialProgram.isEmpty()).orElse(null);
    if (language == null) {
      return Optional.empty();
    }
    List<Object> kind = List.of(language, checks);
    if (!trivial.containsKey(kind)) {
      Path file =
          Files.createTempDirectory(scratch, "").resolve("Trivial." + language.extensions.get(0));
      try {
        trivial.put(
            kind, build(language, Files.writeString(file, language.trivialProgram + "\n"), checks));
      } catch (BuildFailure e) {
        throw new IOException(
            language.tool.names().get(0)
                + " cannot build even a trivial program "
                + (sandbox.confines() ? "in the sandbox: " : "here: ")
                + e.getMessage()
                + Stream.of(HardLimit.ADDRESS_SPACE, HardLimit.DATA)
                    .filter(limit -> Double.isFinite(limit.value()))
                    .map(limit -> "; " + limit.describe())
                    .collect(joining()),
            e);
      }
    }
    return Optional.ofNullable(trivial.get(kind));
  }

  private Executable build(Language language, Path source, Checks checks)
      throws IOException, BuildFailure {
    try {
      Path folder = Files.createTempDirectory(scratch, "");
      // A stranger's program neither reads from the cache nor leaves anything in it.
      BuildCache allowed = sandbox.confines() ? BuildCache.NONE : cache;
      Build build = new Build(source, folder, checks, sandbox, allowed);
      return switch (language) {
        case C, CPP -> CFamily.build(build, language);
        case JAVA -> JavaSource.build(build, language);
        case JAR -> Jvm.jar(build);
        case KOTLIN -> Jvm.kotlin(build, language);
        case PYTHON -> Python.build(build, language);
        case JAVASCRIPT -> JavaScript.build(build, language);
        default -> CommandTemplates.build(build, language);
      };
    } catch (IOException e) {
      Scratch.requireRoom(scratch, 1 << 20);
      throw e;
    }
  }

  /** Compiles a C program of our own, if this machine can build and run it. */
  public Optional<Path> buildOurs(String name, byte[] source) throws IOException {
    Optional<String> compiler = Tools.find("cc", "gcc", "clang");
    if (compiler.isEmpty()) {
      return Optional.empty();
    }
    Path binary = scratch.resolve(name);
    String key = BuildCache.key(compiler.get(), List.of(new String(source, UTF_8)));
    if (cache.restore(key, binary).isEmpty()) {
      Files.write(scratch.resolve(name + ".c"), source);
      if (!Tools.run(scratch, List.of(compiler.get(), "-o", name, name + ".c")).succeeded()) {
        return Optional.empty();
      }
      cache.store(key, binary, "");
    }
    return Optional.of(binary).filter(Files::isExecutable);
  }
}
