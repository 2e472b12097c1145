package cartons.harness.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.harness.system.Sandbox;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Builds programs, each in a new folder below a scratch directory. */
public final class ProgramBuilder {
  private final Path scratch;
  private final Sandbox sandbox;
  private final BuildCache cache;

  public ProgramBuilder(Path scratch, Sandbox sandbox, boolean cached) {
    this.scratch = scratch;
    this.sandbox = sandbox;
    this.cache = cached ? BuildCache.ofUser() : BuildCache.NONE;
  }

  /** Whether a file is in a language that has {@link Checks}. */
  public static boolean takesChecks(Path file) {
    return Language.of(file).filter(EnumSet.of(Language.C, Language.CPP)::contains).isPresent();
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
            file + ": neither an executable nor a source file (" + Language.extensions() + ")");
      }
      return Executable.of(List.of(source.toString()), List.of(source));
    }
    try {
      Path folder = Files.createTempDirectory(scratch, "");
      // A stranger's program neither reads from the cache nor leaves anything in it.
      BuildCache allowed = sandbox.confines() ? BuildCache.NONE : cache;
      return language.get().build(new Build(source, folder, checks, sandbox, allowed));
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
