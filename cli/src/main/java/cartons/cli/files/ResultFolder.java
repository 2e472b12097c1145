package cartons.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cartons.harness.system.Scratch;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Saves results, replacing only files that an earlier save wrote and nobody has changed since. A
 * ledger in the directory lists those, in the format of {@code sha256sum}.
 */
public final class ResultFolder {
  private static final String LEDGER = ".cartons-sha256";

  private ResultFolder() {}

  /**
   * Returns where the files went: the directory, or a numbered one in it if others are in the way.
   */
  public static Path save(Path folder, Map<String, byte[]> files) throws IOException {
    Path chosen = folder;
    for (int number = 2; !isFree(chosen, files.keySet()); number++) {
      chosen = folder.resolve(Integer.toString(number));
    }
    Path target = chosen;
    return Shutdown.whole(
        () -> {
          Files.createDirectories(target);
          Set<String> ledger = new TreeSet<>(ledger(target));
          ledger.removeIf(
              line -> files.keySet().stream().anyMatch(name -> line.endsWith("  " + name)));
          for (Map.Entry<String, byte[]> file : files.entrySet()) {
            replace(target.resolve(file.getKey()), file.getValue());
            ledger.add(entry(target.resolve(file.getKey())));
          }
          replace(target.resolve(LEDGER), (String.join("\n", ledger) + "\n").getBytes(UTF_8));
          return target;
        });
  }

  /** Whether a save wrote this file, just as it is. */
  public static boolean holds(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && ledger(file.resolveSibling("")).contains(entry(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Writes beside the file and renames, so that a reader sees the old bytes or the new. */
  private static Path replace(Path file, byte[] bytes) throws IOException {
    try (Scratch scratch = Scratch.createIn(requireNonNull(file.toAbsolutePath().getParent()))) {
      return Files.move(
          Files.write(scratch.path().resolve("new"), bytes), file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static boolean isFree(Path folder, Set<String> names) {
    return !Files.isRegularFile(folder)
        && names.stream()
            .map(folder::resolve)
            .allMatch(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || holds(file));
  }

  private static List<String> ledger(Path folder) throws IOException {
    Path ledger = folder.resolve(LEDGER);
    return Files.exists(ledger) ? Files.readAllLines(ledger, ISO_8859_1) : List.of();
  }

  private static String entry(Path file) throws IOException {
    try (DigestOutputStream digest =
        new DigestOutputStream(OutputStream.nullOutputStream(), sha256())) {
      Files.copy(file, digest);
      return HexFormat.of().formatHex(digest.getMessageDigest().digest())
          + "  "
          + file.getFileName();
    }
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
