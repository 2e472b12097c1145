package cartons.harness.build.toolchain;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.system.Sandbox;
import cartons.harness.system.Tools;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/**
 * Finds the real program behind a version manager's stand-in. A shim chooses by the home folder and
 * the current directory, and so fails in a scratch folder or a sandbox.
 */
@API(status = INTERNAL)
public final class Shims {
  private static final Set<String> MANAGERS = Set.of("rustup", "mise", "volta-shim", "snap");

  /** By tool, a shell line that makes the shim, {@code $0}, print where the real program is. */
  private static final Map<String, String> QUESTIONS =
      Map.of(
          "rustc",
          """
          echo "$("$0" --print sysroot ||
            "$0" "+$("${0%/*}/rustup" toolchain list | sed 's/ .*//; 1q')" --print sysroot)/bin/rustc"
          """,
          "go",
          "echo \"$(\"$0\" env GOROOT)/bin/go\"",
          "node",
          "\"$0\" -p process.execPath",
          "java",
          "\"$0\" -XshowSettings:properties -version 2>&1 | sed -n 's,.*java.home ="
              + " \\(.*\\),\\1/bin/java,p'",
          "javac",
          "\"$0\" -J-XshowSettings:properties -version 2>&1 | sed -n 's,.*java.home ="
              + " \\(.*\\),\\1/bin/javac,p'");

  private static final String ANY_OTHER =
      """
      asdf which "${0##*/}" || mise which "${0##*/}" ||
        command -v "$("$0" -v 2>&1 | sed -n 's/^COLLECT_GCC=//p')"
      """;

  private static final Map<List<Object>, String> KNOWN = new ConcurrentHashMap<>();

  private Shims() {}

  /** The program itself if it is no shim, or does not answer. */
  public static String behind(String program, Sandbox sandbox, Path folder) throws IOException {
    List<Object> key = List.of(program, sandbox.confines());
    String known = KNOWN.get(key);
    if (known == null) {
      known = isShim(Path.of(program), sandbox.confines()) ? ask(program, folder) : program;
      KNOWN.put(key, known);
    }
    return known;
  }

  /** Any other script may be the user's own wrapper, which stays in the way wherever it can. */
  private static boolean isShim(Path program, boolean confined) throws IOException {
    String name = String.valueOf(program.getFileName());
    String real = String.valueOf(program.toRealPath().getFileName());
    return program.toString().contains("/shims/")
        || MANAGERS.contains(real)
        || (name.equals("rustc") && Files.exists(program.resolveSibling("rustup")))
        || (confined
            && (real.equals("ccache")
                || (QUESTIONS.containsKey(name) && isScript(program.toString()))));
  }

  private static String ask(String program, Path folder) throws IOException {
    String question =
        "exec 2>/dev/null\n" + QUESTIONS.getOrDefault(new File(program).getName(), ANY_OTHER);
    String answer =
        Tools.run(inUsersDirectory(List.of("/bin/sh", "-c", question, program)), folder).lastLine();
    return Tool.find(answer).orElse(program);
  }

  public static ProcessBuilder inUsersDirectory(List<String> command) {
    return Sandbox.NONE.command(command, Tool.USERS_DIRECTORY, List.of(), List.of());
  }

  public static boolean isScript(String program) throws IOException {
    try (InputStream in = new FileInputStream(program)) {
      return in.read() == '#';
    }
  }
}
