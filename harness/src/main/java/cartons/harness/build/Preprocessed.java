package cartons.harness.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A C or C++ source after the preprocessor, which has settled every include, macro and guard.
 *
 * @param text all of it, one character to a byte
 * @param own the part from the user's files, with the markers that place it
 * @param library a checksum of the rest: the system's headers, and the compiler's own macros
 * @param firstInclude that checksum as far as the end of the source's first include
 */
record Preprocessed(String text, String own, String library, String firstInclude) {
  private static final Pattern DEFINITION = Pattern.compile("(?m)^#(define|undef) .*");
  private static final Pattern WINDOWS_FORMAT = Pattern.compile("(%[-+#0-9.*]*)I64(?=[diuxXo\"])");
  private static final Pattern WINDOWS_TYPE = Pattern.compile("\\b__int64\\b");
  private static final Pattern OWN_WINDOWS_TYPE =
      Pattern.compile("typedef[\\w\\s:]+\\b__int64\\s*;|using\\s+__int64\\s*=");

  /** Splits the output of {@code -E -dD} at its markers: {@code # line "file" flags}. */
  static Preprocessed read(Path output, Path copy) throws IOException {
    byte[] bytes = Files.readAllBytes(output);
    String text = new String(bytes, ISO_8859_1);
    StringBuilder own = new StringBuilder();
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    Map<String, Boolean> isOwn = new HashMap<>();
    String firstInclude = "";
    String ours = new String(copy.toString().getBytes(UTF_8), ISO_8859_1);
    for (int from = 0, to; from < text.length(); from = to) {
      int body = text.indexOf('\n', from) + 1;
      int next = body == 0 ? -1 : text.indexOf("\n# ", body - 1);
      to = next < 0 ? text.length() : next + 1;
      String marker = text.substring(from, Math.max(from, body));
      String flags = marker.substring(marker.lastIndexOf('"') + 1);
      String file = marker.substring(marker.indexOf('"') + 1, marker.length() - flags.length());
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
    return new Preprocessed(
        text, own.toString(), one.getValue() + " " + other.getValue(), firstInclude);
  }

  boolean firstIncludeIsGccs() {
    return !firstInclude.isEmpty()
        && !own.contains("stdc++.h\"")
        && !text.contains("#define __clang__");
  }

  /** Whether the user's code, as it will be compiled, has a match. */
  boolean uses(Pattern pattern) {
    return pattern
        .matcher(DEFINITION.matcher(own).replaceAll("").replaceAll("(?m)^# .*", ""))
        .find();
  }

  boolean usesWindowsSpellings() {
    return uses(WINDOWS_FORMAT) || usesWindowsType();
  }

  /** The whole text with those spellings made standard. */
  String withStandardSpellings() {
    String formats =
        WINDOWS_FORMAT.matcher(DEFINITION.matcher(text).replaceAll("")).replaceAll("$1ll");
    return usesWindowsType() ? WINDOWS_TYPE.matcher(formats).replaceAll("long long") : formats;
  }

  private boolean usesWindowsType() {
    return uses(WINDOWS_TYPE) && !uses(OWN_WINDOWS_TYPE);
  }
}
