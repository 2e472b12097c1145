package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import cartons.harness.build.toolchain.Language;
import cartons.harness.build.toolchain.Shims;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Tools;
import cartons.model.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Python: the interpreter that the user would get, a check of the syntax, and a fork server. */
final class Python {
  private static final Pattern SHEBANG =
      Pattern.compile("#!.*?(/\\S*/)?\\b((?:python|pypy)[\\d.]*)(?=\\s|$)");
  private static final Pattern VERSION =
      Pattern.compile("(?m)^(?:cpython[-@]?)?(pypy)?[-@]?(\\d+(?:\\.\\d+)?)[\\w.-]*");
  private static final Pattern CODING =
      Pattern.compile("\\A((?:.*\\R)??.*#.*coding[:=]\\s*)[\\w.-]+");
  private static final String CHECK_SYNTAX =
      "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1],"
          + " 'exec')";

  private Python() {}

  static Executable build(Build build, Language language) throws IOException, BuildFailure {
    List<String> python = build.use(interpreter(build, language.tool));
    Path source = build.source;
    if (!build.usableInPlace()) {
      source = build.copy(build.name(), CODING.matcher(build.text).replaceFirst("$1utf-8"));
      build.copyImports(build.folder);
    }
    List<String> check = Tool.words(python, "-Wignore", "-S", "-c", CHECK_SYNTAX, source);
    build.compile(language.dialects, any -> check);
    Path server = build.unpack("fork_server.py");
    List<String> fresh = Tool.words(python, "-B", source);
    List<String> forking = Tool.words(python, "-B", server, source);
    return build.finish(memory -> fresh, memory -> forking, 0);
  }

  /** By {@code PYTHON}, the shebang or {@code .python-version}, in that order; or the usual one. */
  private static List<String> interpreter(Build build, Tool tool) throws IOException {
    Optional<List<String>> found = Optional.empty();
    if (Tool.wordsOf(tool.variable()).isEmpty()) {
      String version =
          pinnedVersion(build.source)
              .or(() -> pinnedVersion(Tool.USERS_DIRECTORY.resolve("any")))
              .orElse("");
      Matcher shebang = SHEBANG.matcher(build.text);
      if (shebang.lookingAt()) {
        // A stranger's source does not get to name a path that is run outside the sandbox.
        String folder = build.sandbox.confines() ? null : shebang.group(1);
        String named = requireNonNullElse(folder, "") + shebang.group(2);
        found = working(build, named, version);
        build.hint = found.isPresent() ? "" : missing("Its shebang", named);
      }
      Matcher pinned = VERSION.matcher(version);
      if (found.isEmpty() && pinned.matches()) {
        String named = requireNonNullElse(pinned.group(1), "python") + pinned.group(2);
        found = working(build, named, version);
        found = found.isPresent() ? found : fromUv(build, named);
        build.hint = found.isPresent() ? build.hint : missing(".python-version", version);
      }
      if (found.isEmpty() && Tools.find("python3", "pypy3").isEmpty()) {
        found = fromUv(build, "3");
      }
    }
    return found.isPresent() ? found.get() : usual(build, tool.locate());
  }

  private static String missing(String where, String what) {
    return "Hint: %s names %s, which is not installed, so python3 ran it."
        .formatted(where, Printable.escape(what));
  }

  private static List<String> usual(Build build, List<String> python) throws IOException {
    Optional<List<String>> real =
        python.size() > 1 ? Optional.of(python) : working(build, python.get(0), "");
    if (real.isEmpty()) {
      real = working(build, python.get(0), "system");
    }
    return real.orElseThrow(() -> new IOException(python.get(0) + " does not start"));
  }

  /** The interpreter behind a name. A version manager's shim starts slowly, so it is asked once. */
  private static Optional<List<String>> working(Build build, String name, String version)
      throws IOException {
    Optional<String> found = Tool.find(name);
    if (found.isEmpty() || !Shims.isScript(found.get())) {
      return found.map(List::of);
    }
    List<String> ask = List.of(found.get(), "-c", "import sys; print(sys.executable)");
    ProcessBuilder builder = Shims.inUsersDirectory(ask);
    if (!version.isEmpty()) {
      builder.environment().putIfAbsent("PYENV_VERSION", version);
    }
    Tools.Result answer = Tools.run(builder, build.folder);
    // Any other script may be the user's own wrapper, which must stay in the way.
    boolean bypass = found.get().contains("/shims/") || build.sandbox.confines();
    return Optional.of(List.of(bypass ? answer.lastLine() : found.get()))
        .filter(words -> answer.succeeded());
  }

  /** An interpreter that uv has installed, which need not be on the PATH. Nothing is downloaded. */
  private static Optional<List<String>> fromUv(Build build, String version) throws IOException {
    Optional<String> uv = Tools.find("uv");
    if (uv.isEmpty()) {
      return Optional.empty();
    }
    List<String> find =
        List.of(uv.get(), "python", "find", "--quiet", "--offline", "--no-project", version);
    Tools.Result answer = Tools.run(Shims.inUsersDirectory(find), build.folder);
    return Tool.find(answer.lastLine()).filter(any -> answer.succeeded()).map(List::of);
  }

  /** The version in the nearest {@code .python-version} beside or above a file. */
  private static Optional<String> pinnedVersion(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Path pin = folder.resolve(".python-version");
      if (Files.isRegularFile(pin)) {
        try {
          Matcher version = VERSION.matcher(Files.readString(pin, ISO_8859_1));
          return version.find() ? Optional.of(version.group()) : Optional.empty();
        } catch (IOException unreadable) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }
}
