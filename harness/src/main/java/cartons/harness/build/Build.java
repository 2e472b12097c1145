package cartons.harness.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Status;
import cartons.harness.Warning;
import cartons.harness.system.Sandbox;
import cartons.harness.system.Scratch;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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
    byte[] bytes = Files.readAllBytes(source);
    text = SourceText.decode(bytes);
    cleanlyEncoded = Arrays.equals(bytes, text.getBytes(UTF_8));
    builtAs = name();
  }

  String name() {
    return source.getFileName().toString();
  }

  /** Joins words, and lists of words, into one command. */
  static List<String> words(Object... parts) {
    return Stream.of(parts)
        .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
        .map(Object::toString)
        .toList();
  }

  /** Lets the compiler and the program see a tool, and returns the words that start it. */
  List<String> use(List<String> tool) throws IOException {
    toolchain.addAll(Sandbox.installation(Path.of(tool.get(0))));
    return tool;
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

  /** Copies those files beside the source whose names match and whose text passes. */
  void copySiblings(String glob, Predicate<String> wanted) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(source.getParent(), glob)) {
      for (Path file : files) {
        Path copy = folder.resolve(file.getFileName());
        boolean mayLeadElsewhere = sandbox.confines() && Files.isSymbolicLink(file);
        if (Files.isRegularFile(file) && Files.isReadable(file) && !mayLeadElsewhere) {
          String content = SourceText.decode(Files.readAllBytes(file));
          if (!file.equals(source) && !Files.exists(copy) && wanted.test(content)) {
            Files.writeString(copy, content);
          }
        }
      }
    }
  }

  /** Where the native executable goes. */
  Path binary() {
    return folder.resolve("main");
  }

  /** Runs a tool in the folder, or in a directory that only an unconfined tool can see. */
  Tools.Result attempt(List<String> command, Path directory) throws IOException {
    Path start = sandbox.confines() ? folder : directory;
    Tools.Result result =
        Tools.run(sandbox.command(command, start, toolchain, List.of(folder)), folder);
    if (!result.succeeded()) {
      Scratch.requireRoom(folder, ROOM_BYTES);
      if (result.message().startsWith("bwrap: ")) {
        throw new IOException("the sandbox cannot run the compiler: " + result.lastLine());
      }
    }
    String message = result.message().replace(folder + "/", "");
    return new Tools.Result(result.succeeded(), message.replace(source.getParent() + "/", ""));
  }

  /** Runs a compiler in the folder. */
  void compile(List<String> command) throws IOException, BuildFailure {
    Tools.Result result = attempt(command, folder);
    if (!result.succeeded()) {
      throw failure(result.message());
    }
  }

  BuildFailure failure(String message) throws IOException {
    return StaticArrays.brokeTheLink(message)
        ? new BuildFailure(Status.MLE, StaticArrays.reason(StaticArrays.bytes(folder)), "")
        : BuildFailure.compileError(message, hint);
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
    return new Executable(
        command,
        server,
        Stream.concat(toolchain.stream(), Stream.of(folder)).toList(),
        extraMiB,
        new Executable.Notes(
            name(), builtAs, hint, StaticArrays.bytes(folder), List.copyOf(warnings)));
  }
}
