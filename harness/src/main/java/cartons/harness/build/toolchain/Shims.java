package cartons.harness.build.toolchain;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.system.Bundled;
import cartons.harness.system.Sandbox;
import cartons.harness.system.Tools;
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

  /** The tools that {@code behind_shim.sh} can ask where they are, whatever script starts them. */
  private static final Set<String> ANSWERING = Set.of("rustc", "go", "node", "java", "javac");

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
                || (ANSWERING.contains(name) && isScript(program.toString()))));
  }

  private static String ask(String program, Path folder) throws IOException {
    String question = Bundled.text(Shims.class, "behind_shim.sh");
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
