package cartons.harness.build.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apiguardian.api.API;

/**
 * A C or C++ source after the preprocessor, which has settled every include, macro and guard.
 *
 * @param text all of it, one character to a byte
 * @param own the part from the user's files, with the markers that place it
 * @param library a checksum of the rest: the system's headers, and the compiler's own macros
 * @param firstInclude that checksum as far as the end of the source's first include
 * @param headers the files that it includes
 */
@API(status = INTERNAL)
public record Preprocessed(
    String text, String own, String library, String firstInclude, List<File> headers) {
  private static final int MOST_MIB = 128;
  private static final Pattern DEFINITION = Pattern.compile("(?m)^#(define|undef) .*");
  private static final Pattern WINDOWS_FORMAT = Pattern.compile("(%[-+#0-9.*]*)I64(?=[diuxXo\"])");
  private static final Pattern WINDOWS_TYPE = Pattern.compile("\\b__int64\\b");
  private static final Pattern OWN_WINDOWS_TYPE =
      Pattern.compile("typedef[\\w\\s:]+\\b__int64\\s*;|using\\s+__int64\\s*=");

  /** Splits the output of {@code -E -dD} at its markers: {@code # line "file" flags}. */
  public static Preprocessed read(Path output, Path copy) throws IOException {
    if (Files.size(output) > MOST_MIB << 20) {
      throw new IOException("its macros and headers come to more than " + MOST_MIB + " MiB");
    }
    byte[] bytes = Files.readAllBytes(output);
    String text = new String(bytes, ISO_8859_1);
    StringBuilder own = new StringBuilder();
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    Map<String, Boolean> isOwn = new HashMap<>();
    String firstInclude = "";
    Set<File> headers = new HashSet<>();
    String ours = new String(copy.toString().getBytes(UTF_8), ISO_8859_1);
    for (int from = 0, to; from < text.length(); from = to) {
      int body = text.indexOf('\n', from) + 1;
      int next = body == 0 ? -1 : text.indexOf("\n# ", body - 1);
      to = next < 0 ? text.length() : next + 1;
      String marker = text.substring(from, Math.max(from, body));
      String flags = marker.substring(marker.lastIndexOf('"') + 1);
      String file = marker.substring(marker.indexOf('"') + 1, marker.length() - flags.length());
      if (flags.contains("1") && file.endsWith("\"") && !file.startsWith("<")) {
        String name = file.substring(0, file.length() - 1).replaceAll("\\\\([\\\\\"])", "$1");
        headers.add(new File(new String(name.getBytes(ISO_8859_1), UTF_8)));
      }
      if (isOwn.computeIfAbsent(file, name -> !flags.contains("3") && !name.startsWith("<"))) {
        boolean inCopy = file.startsWith(ours);
        own.append(text, inCopy ? body : from, to);
        if (firstInclude.isEmpty() && flags.contains("2") && !inCopy) {
          firstInclude = one.getValue() + " " + other.getValue();
        }
      } else {
        one.update(bytes, body, to - body);
        other.update(bytes, body, to - body);
      }
    }
    String library = one.getValue() + " " + other.getValue();
    return new Preprocessed(text, own.toString(), library, firstInclude, List.copyOf(headers));
  }

  /**
   * Whether no header has been touched since a file was written. If one has, the compiler may have
   * read another text than this.
   */
  public boolean unchangedSince(Path earlier) {
    try {
      Instant start = changed(earlier);
      for (File header : headers) {
        if (changed(header.toPath()).isAfter(start)
            || changed(header.toPath(), NOFOLLOW_LINKS).isAfter(start)) {
          return false;
        }
      }
      return true;
    } catch (IOException | InvalidPathException | UnsupportedOperationException cannotTell) {
      return false;
    }
  }

  /** The date that no program can set. Some file systems round it down, by up to two seconds. */
  private static Instant changed(Path file, LinkOption... options) throws IOException {
    Instant time = ((FileTime) Files.getAttribute(file, "unix:ctime", options)).toInstant();
    return time.truncatedTo(ChronoUnit.SECONDS).equals(time) ? time.plusSeconds(2) : time;
  }

  public boolean hasOwnPrecompiledHeader() {
    return headers.stream().anyMatch(header -> new File(header + ".gch").exists());
  }

  boolean firstIncludeIsGccs() {
    return !firstInclude.isEmpty()
        && !own.contains("stdc++.h\"")
        && !text.contains("#define __clang__");
  }

  /** Whether the user's code, as it will be compiled, has a match. */
  public boolean uses(Pattern pattern) {
    return pattern
        .matcher(DEFINITION.matcher(own).replaceAll("").replaceAll("(?m)^# .*", ""))
        .find();
  }

  public boolean usesWindowsSpellings() {
    return uses(WINDOWS_FORMAT) || usesWindowsType();
  }

  /** The whole text with those spellings made standard. */
  public String withStandardSpellings() {
    String formats =
        WINDOWS_FORMAT.matcher(DEFINITION.matcher(text).replaceAll("")).replaceAll("$1ll");
    return usesWindowsType() ? WINDOWS_TYPE.matcher(formats).replaceAll("long long") : formats;
  }

  private boolean usesWindowsType() {
    return uses(WINDOWS_TYPE) && !uses(OWN_WINDOWS_TYPE);
  }
}
