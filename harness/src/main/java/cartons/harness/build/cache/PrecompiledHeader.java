package cartons.harness.build.cache;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.build.toolchain.Shims;
import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * GCC's precompiled {@code <bits/stdc++.h>}, kept in the cache. No build waits for it: a process
 * apart makes it for the next one. It is too large to checksum on each use, so it is sealed with a
 * fixed date, which any write to it breaks. An empty file beside it dates its last use or attempt.
 */
@API(status = INTERNAL)
public record PrecompiledHeader(List<String> compiler, File file) {
  private static final String ENDING = ".gch";
  private static final String USED = ".used";
  private static final long SEAL_MILLIS = 946_684_800_000L;
  private static final long RETRY_MILLIS = 120_000;
  private static final String MAKE =
      """
      (echo '#include <bits/stdc++.h>' >"$0.$$.h" &&
        nice -n 19 "$@" -x c++-header "$0.$$.h" -o "$0.$$" &&
        TZ=UTC touch -t 200001010000 "$0.$$" && mv "$0.$$" "$0"; rm -f "$0.$$" "$0.$$.h") &
      """;

  /** A macro or a pragma before the include could change what the header means. */
  private static final Pattern INCLUDED_FIRST =
      Pattern.compile(
          "(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+#\\s*include\\s*[<\"]bits/stdc\\+\\+\\.h[>\"]");

  /** The header for this compiler and its flags, if the source could use one. */
  public static Optional<PrecompiledHeader> of(
      BuildCache cache, String source, List<String> compiler, Preprocessed seen)
      throws IOException {
    if (!INCLUDED_FIRST.matcher(source).lookingAt()
        || !seen.firstIncludeIsGccs()
        || compiler.contains("-include")) {
      return Optional.empty();
    }
    String key = BuildCache.key(compiler.get(0), Tool.words(compiler, seen.firstInclude()));
    return cache.place(key + ENDING).map(path -> new PrecompiledHeader(compiler, path.toFile()));
  }

  /** When a file of the cache was last of use. */
  static long lastUsed(File file) {
    return Math.max(file.lastModified(), new File(file + USED).lastModified());
  }

  /** The flags that put it to use, or none if it is not ready. */
  public List<String> flags(Path folder) throws IOException {
    if (file.lastModified() != SEAL_MILLIS) {
      return List.of();
    }
    new File(file + USED).setLastModified(System.currentTimeMillis());
    Path include = Files.createTempDirectory(folder, "");
    Path bits = Files.createDirectory(include.resolve("bits"));
    Files.createSymbolicLink(bits.resolve("stdc++.h" + ENDING), file.toPath());
    // GCC looks here again for a second include, and then wants text.
    Files.writeString(bits.resolve("stdc++.h"), "#include_next <bits/stdc++.h>\n");
    return List.of("-I" + include);
  }

  /** Forgets a header that made a sound build fail. */
  public void discard() {
    file.delete();
  }

  /** Starts making it, unless it is ready or under way. */
  public void makeForNextTime() {
    File used = new File(file + USED);
    if (file.lastModified() == SEAL_MILLIS) {
      return;
    }
    try {
      if (System.currentTimeMillis() - used.lastModified() > RETRY_MILLIS) {
        used.delete();
      }
      if (used.createNewFile()) {
        List<String> command = Tool.words("/bin/sh", "-c", MAKE, file, compiler);
        Tools.run(Shims.inUsersDirectory(command), requireNonNull(file.toPath().getParent()));
      }
    } catch (IOException fullOrReadOnly) {
      // Builds go on without it.
    }
  }
}
