package cartons.harness.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.build.cache.BuildCache;
import cartons.harness.build.source.CompileHints;
import cartons.harness.build.source.LocalImports;
import cartons.harness.build.source.SourceText;
import cartons.harness.build.toolchain.Dialect;
import cartons.harness.build.toolchain.Language;
import cartons.harness.build.toolchain.Shims;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Bundled;
import cartons.harness.system.FolderContents;
import cartons.harness.system.Sandbox;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One source file on its way to an {@link Executable}, in a folder of its own. */
final class Build {
  /** A compiler that fails with less room than this has probably run out of it. */
  private static final long ROOM_BYTES = 16 << 20;

  final Path source;
  final Path folder;
  final Checks checks;
  final Sandbox sandbox;
  final BuildCache cache;
  final List<Warning> warnings = new ArrayList<>();

  /** Variables that its compiler gets, in a sandbox too. */
  final Map<String, String> environment = new HashMap<>();

  /** What its compiler, but not the program, may read in a sandbox. */
  final List<Path> includes = new ArrayList<>();

  /** The source as it was read, once, so that an edit during the build changes nothing. */
  final String text;

  String hint = "";

  private final boolean cleanlyEncoded;
  private final List<Path> toolchain = new ArrayList<>();
  private String builtAs;

  Build(Path source, Path folder, Checks checks, Sandbox sandbox, BuildCache cache)
      throws IOException {
    this.source = source;
    this.folder = folder;
    this.checks = checks;
    this.sandbox = sandbox;
    this.cache = cache;
    byte[] bytes =
        Language.of(source).equals(Optional.of(Language.JAR))
            ? new byte[0]
            : SourceText.bytes(source);
    text = SourceText.decode(bytes);
    cleanlyEncoded = Arrays.equals(bytes, text.getBytes(UTF_8));
    builtAs = name();
  }

  String name() {
    return source.getFileName().toString();
  }

  /** Lets the compiler and the program see a tool, and returns the words that start it. */
  List<String> use(List<String> tool) throws IOException {
    toolchain.addAll(Sandbox.installation(Path.of(tool.get(0))));
    return tool;
  }

  /** Likewise, with the real program in place of a version manager's shim. */
  List<String> use(Tool tool) throws IOException {
    List<String> words = tool.locate();
    String real = Shims.behind(words.get(0), sandbox, folder);
    return use(Tool.words(real, words.subList(1, words.size())));
  }

  /** Writes out a file that ships with this package, apart from the source. */
  Path unpack(String name) throws IOException {
    return Files.write(
        Files.createTempDirectory(folder, "").resolve(name), Bundled.file(Build.class, name));
  }

  /** Writes the text to build into the folder, as UTF-8, under a name that its compiler accepts. */
  Path copy(String name, String content) throws IOException {
    builtAs = name;
    return Files.writeString(folder.resolve(name), content);
  }

  /** Whether the user's file can be used where it is, so that it finds the files beside it. */
  boolean usableInPlace() {
    return cleanlyEncoded && !sandbox.confines();
  }

  /**
   * Copies the siblings that the source names, by their names less the ending, and those that they
   * name in turn. The rest of a class's folder then costs nothing.
   */
  void copySiblings(String glob, Path into, Predicate<String> wanted) throws IOException {
    List<Path> left = FolderContents.matching(source.resolveSibling(""), glob);
    left.remove(source);
    Deque<String> texts = new ArrayDeque<>(List.of(text));
    while (!texts.isEmpty()) {
      String naming = texts.remove();
      for (Path file : List.copyOf(left)) {
        String name = String.valueOf(file.getFileName());
        if (naming.contains(name.substring(0, name.lastIndexOf('.'))) && left.remove(file)) {
          Optional<String> content = SourceText.ofSibling(file, sandbox).filter(wanted);
          if (content.isPresent() && !Files.exists(into.resolve(name))) {
            Files.writeString(Scratch.createDirectories(into).resolve(name), content.get());
            texts.add(content.get());
          }
        }
      }
    }
  }

  void copyImports(Path into) throws IOException {
    LocalImports.copy(source, text, sandbox, into, hidden -> hint = hidden);
  }

  /** Where the native executable goes. */
  Path binary() {
    return folder.resolve("main");
  }

  /** Runs a tool in the folder, or in a directory that only an unconfined tool can see. */
  Tools.Result attempt(List<String> command, Path directory) throws IOException {
    Path start = sandbox.confines() ? folder : directory;
    List<Path> readable = Stream.concat(toolchain.stream(), includes.stream()).toList();
    ProcessBuilder builder = sandbox.command(command, start, readable, List.of(folder));
    builder.environment().putAll(environment);
    Tools.Result result = Tools.run(builder, folder);
    if (!result.succeeded()) {
      Scratch.requireRoom(folder, ROOM_BYTES);
      if (result.message().startsWith("bwrap: ")) {
        throw new IOException("the sandbox cannot run the compiler: " + result.lastLine());
      }
    }
    String message = result.message();
    for (String prefix : List.of(folder + "/beside/", folder + "/", source.getParent() + "/")) {
      message = message.replace(prefix, "");
    }
    String copy = "(?<![\\w./-])(\\./)?" + Pattern.quote(builtAs);
    return new Tools.Result(
        result.succeeded(), message.replaceAll(copy, Matcher.quoteReplacement(name())));
  }

  /**
   * Runs a compiler in the folder, for one dialect after another, and returns the one that works.
   */
  Dialect compile(List<Dialect> dialects, Function<Dialect, List<String>> command)
      throws IOException, BuildFailure {
    Dialect usual = dialects.get(0);
    Tools.Result first = attempt(command.apply(usual), folder);
    if (first.succeeded()) {
      return usual;
    }
    for (Dialect other : dialects.subList(1, dialects.size())) {
      if (attempt(command.apply(other), folder).succeeded()) {
        warnings.add(other.inPlaceOf(usual, first.message()));
        return other;
      }
    }
    throw failure(first.message());
  }

  BuildFailure failure(String message) throws IOException {
    return StaticArrays.brokeTheLink(message)
        ? new BuildFailure(Status.MLE, StaticArrays.reason(StaticArrays.bytes(folder)), "")
        : BuildFailure.compileError(
            message, (hint + " " + CompileHints.of(source, text, message)).strip());
  }

  Executable finish(IntFunction<List<String>> command) throws IOException {
    return finish(command, memory -> List.of(), 0);
  }

  Executable finish(
      IntFunction<List<String>> command, IntFunction<List<String>> server, int extraMiB)
      throws IOException {
    if (Files.exists(binary()) && !Files.isExecutable(binary())) {
      throw new IOException(
          "the temporary folder is mounted noexec; set TMPDIR to one where programs may run");
    }
    List<Path> files = Stream.concat(toolchain.stream(), Stream.of(folder)).toList();
    Executable.Notes notes =
        new Executable.Notes(
            name(), builtAs, hint, StaticArrays.bytes(folder), List.copyOf(warnings));
    return new Executable(command, server, files, extraMiB, notes);
  }
}
