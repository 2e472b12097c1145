package cartons.harness.build.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.build.toolchain.Tool;
import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Executables kept between runs, in a folder private to the user. An entry appears by a rename and
 * carries a checksum. One that cannot be read or written is only a miss.
 */
@API(status = INTERNAL)
public final class BuildCache {
  public static final BuildCache NONE = new BuildCache(null, 0);

  private static final long USUAL_BYTES = 1L << 30;
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  /** Those that choose a compiler's programs and libraries. */
  private static final List<String> VARIABLES =
      List.of(
          "PATH",
          "COMPILER_PATH",
          "GCC_EXEC_PREFIX",
          "LIBRARY_PATH",
          "LD_LIBRARY_PATH",
          "LD_RUN_PATH",
          "SDKROOT");

  private final @Nullable Path folder;
  private final long mostBytes;

  public BuildCache(@Nullable Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  /** The cache under {@code XDG_CACHE_HOME}, or none if that cannot be had in private. */
  public static BuildCache ofUser() {
    String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = chosen.startsWith("/") ? chosen : System.getenv("HOME") + "/.cache";
    try {
      Path folder = Path.of(home, "cartons");
      if (!folder.isAbsolute()) {
        return NONE;
      }
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
      if (!Files.getOwner(folder).getName().equals(System.getProperty("user.name"))) {
        return NONE;
      }
      if (!PRIVATE.containsAll(Files.getPosixFilePermissions(folder))) {
        Files.setPosixFilePermissions(folder, PRIVATE);
      }
      return new BuildCache(folder, USUAL_BYTES);
    } catch (IOException | UnsupportedOperationException | InvalidPathException unusable) {
      return NONE;
    }
  }

  /** A name for what a tool, as it is now installed and set up, makes of these inputs. */
  public static String key(String tool, List<String> inputs) throws IOException {
    File real = new File(tool).getCanonicalFile();
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      List<String> settings =
          VARIABLES.stream().map(name -> name + "=" + System.getenv(name)).toList();
      for (String part : Tool.words(real, real.length(), real.lastModified(), settings, inputs)) {
        digest.update((part.length() + ":" + part).getBytes(UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 20);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Where a file of this name is kept, if there is a cache. */
  Optional<Path> place(String name) {
    return Optional.ofNullable(folder).map(root -> root.resolve(name));
  }

  /** Writes out the executable kept under a key, and returns what its compiler said. */
  public Optional<String> restore(String key, Path binary) throws IOException {
    Path entry = place(key).orElse(null);
    if (entry == null || !Files.isRegularFile(entry)) {
      return Optional.empty();
    }
    String message;
    byte[] program;
    try (DataInputStream in = new DataInputStream(new FileInputStream(entry.toFile()))) {
      long checksum = in.readLong();
      message = in.readUTF();
      program = in.readAllBytes();
      if (checksum != checksum(key + message, program)) {
        return Optional.empty();
      }
    } catch (IOException damaged) {
      return Optional.empty();
    }
    entry.toFile().setLastModified(System.currentTimeMillis());
    // A process that started during the write would hold the file open, and so keep it from
    // running.
    Shutdown.whole(() -> Files.write(binary, program)).toFile().setExecutable(true);
    return Optional.of(message);
  }

  /** Returns whether it was kept. */
  @SuppressWarnings("UnusedReturnValue")
  public boolean store(String key, Path binary, String message) {
    if (folder == null) {
      return false;
    }
    try (Scratch staging = Scratch.createIn(folder)) {
      byte[] program = Files.readAllBytes(binary);
      Path entry = staging.path().resolve(key);
      try (DataOutputStream out = new DataOutputStream(new FileOutputStream(entry.toFile()))) {
        out.writeLong(checksum(key + message, program));
        out.writeUTF(message);
        out.write(program);
      }
      Files.move(entry, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
      trim(folder);
      return true;
    } catch (IOException fullOrReadOnly) {
      return false;
    }
  }

  /** Deletes what was used longest ago until the rest fits. */
  private void trim(Path root) {
    record Kept(File file, long used) {}
    List<Kept> newestFirst =
        Stream.of(requireNonNullElse(root.toFile().listFiles(File::isFile), new File[0]))
            .map(file -> new Kept(file, PrecompiledHeader.lastUsed(file)))
            .sorted(Comparator.comparingLong(Kept::used).reversed())
            .toList();
    long total = 0;
    for (Kept kept : newestFirst) {
      total += kept.file().length();
      if (total > mostBytes) {
        kept.file().delete();
      }
    }
  }

  private static long checksum(String text, byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    sum.update(bytes);
    return sum.getValue();
  }
}
