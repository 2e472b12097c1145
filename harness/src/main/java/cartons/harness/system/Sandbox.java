package cartons.harness.system;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Prepares commands to run confined by bubblewrap or, in {@link #NONE}, as they are. */
public final class Sandbox {
  public static final Sandbox NONE = new Sandbox(List.of());

  /** The parts of an installation. Its root may hold other things, as /usr/src does. */
  private static final List<String> PARTS =
      List.of(
          "bin",
          "sbin",
          "lib",
          "lib32",
          "lib64",
          "libexec",
          "include",
          "conf",
          "pyvenv.cfg",
          "build.txt",
          "etc/mono",
          "etc/fpc.cfg");

  /** Where a compiler keeps its own C library, as conda's does. */
  private static final String SYSROOTS = "*-linux-{gnu,musl}*";

  private static final List<String> SHARED = List.of("/usr/share", "/usr/local/share");
  private static final String SETTINGS = "{alternatives,ld.so.*,java*,mono,fpc*}";

  private final List<String> confinement;

  private Sandbox(List<String> confinement) {
    this.confinement = confinement;
  }

  /**
   * A sandbox that has been seen to work, tried in a scratch folder.
   *
   * @throws IOException if bubblewrap is missing or forbidden
   */
  public static Sandbox open(Path folder) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(
        Tools.require("bubblewrap for --sandbox (apt install bubblewrap; Linux only)", "bwrap"));
    words.addAll(List.of("--unshare-all", "--die-with-parent", "--new-session", "--as-pid-1"));
    words.addAll(List.of("--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"));
    List<Path> system = new ArrayList<>(SHARED.stream().map(Path::of).toList());
    Stream.of("/", "/usr", "/usr/local").forEach(root -> system.addAll(parts(Path.of(root))));
    system.addAll(FolderContents.matching(Path.of("/etc"), SETTINGS));
    bind(words, "--ro-bind-try", system);
    Sandbox sandbox = new Sandbox(words);
    Tools.Result trial =
        Tools.run(
            sandbox.command(List.of("/bin/sh", "-c", ":"), folder, List.of(folder), List.of()),
            folder);
    if (!trial.succeeded()) {
      throw new IOException(
          "this system forbids bubblewrap ("
              + trial.lastLine()
              + "); --sandbox needs unprivileged user namespaces, which its administrator can"
              + " allow. Ubuntu restricts them from 24.04 on: give bwrap an AppArmor profile with"
              + " userns, or set kernel.apparmor_restrict_unprivileged_userns=0");
    }
    return sandbox;
  }

  /** What must be readable inside for a tool to work: itself and the parts of its installation. */
  public static List<Path> installation(Path tool) throws IOException {
    // Each link on the way to the real file may lie in an installation of its own.
    List<Path> way = new ArrayList<>(List.of(tool.toRealPath(), tool));
    for (Path link = tool; Files.isSymbolicLink(link); way.add(link)) {
      link = link.resolveSibling("").toRealPath().resolve(Files.readSymbolicLink(link)).normalize();
    }
    List<Path> paths = new ArrayList<>(way);
    for (Path file : way) {
      Path root = file.resolveSibling("..").normalize();
      if (file.resolveSibling("").endsWith("bin")
          && !root.equals(Path.of(System.getenv().getOrDefault("HOME", "/")))) {
        // Go keeps its library as source, in a root that holds nothing else.
        paths.addAll(Files.isDirectory(root.resolve("pkg/tool")) ? List.of(root) : parts(root));
        paths.addAll(FolderContents.matching(root, SYSROOTS));
      }
    }
    return paths;
  }

  public boolean confines() {
    return !confinement.isEmpty();
  }

  /**
   * A command that starts in {@code directory}. Confined, it sees only these paths and the system.
   */
  public ProcessBuilder command(
      List<String> command, Path directory, Collection<Path> readable, Collection<Path> writable) {
    if (!confines()) {
      return Tools.builder(command).directory(directory.toFile());
    }
    List<String> words = new ArrayList<>(confinement);
    bind(words, "--ro-bind-try", readable);
    bind(words, "--bind", writable);
    words.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/"));
    words.addAll(List.of("--chdir", directory.toString(), "--"));
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().clear();
    Stream<String> tools =
        readable.stream().filter(path -> path.endsWith("bin")).map(Path::toString);
    Stream<String> path = Stream.concat(tools, Stream.of("/usr/local/bin:/usr/bin:/bin"));
    builder.environment().put("PATH", path.distinct().collect(joining(":")));
    builder.environment().put("LANG", "C.UTF-8");
    builder.environment().put("HOME", directory.toString());
    return builder;
  }

  private static List<Path> parts(Path root) {
    return PARTS.stream().map(root::resolve).toList();
  }

  /** Binds each path that the words do not yet show by the same flag. */
  private static void bind(List<String> words, String flag, Collection<Path> paths) {
    for (Path path : new TreeSet<>(paths)) {
      boolean shown = false;
      for (int i = 0; i < words.size(); i++) {
        shown |= words.get(i).equals(flag) && path.startsWith(words.get(i + 1));
      }
      if (!shown && Files.exists(path)) {
        // A tool finds its installation by its real path, so a link to one stays a link.
        Optional<Path> real =
            realPath(path)
                .filter(file -> Files.isRegularFile(file) && Files.isSymbolicLink(path))
                .filter(paths::contains);
        words.add(real.isPresent() ? "--symlink" : flag);
        words.addAll(List.of(real.orElse(path).toString(), path.toString()));
      }
    }
  }

  private static Optional<Path> realPath(Path path) {
    try {
      return Optional.of(path.toRealPath());
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
