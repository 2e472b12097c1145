package cartons.cli.files;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON in which the Competitive Programming Helper keeps the tests of one source. */
record CphFile(String path, Map<?, ?> fields) {
  /** A test. Its answer may be blank. */
  record Sample(String input, String answer) {}

  static CphFile read(String path, byte[] json, String where) throws IOException {
    try {
      return new CphFile(path, requireNonNullElse(JSON.std.mapFrom(json), Map.of()));
    } catch (JacksonException e) {
      throw new IOException(where + " is not the JSON of a .prob file", e);
    }
  }

  /** The name of its source, by its own name. */
  static String sourceName(String path) {
    return path.replaceAll("^(.*/)?\\.?|(_\\p{XDigit}{32})?\\.prob$", "");
  }

  List<Sample> samples() {
    List<?> tests = fields.get("tests") instanceof List<?> list ? list : List.of();
    return tests.stream()
        .map(test -> new Sample(text(test, "input"), text(test, "output").replace("&nbsp;", " ")))
        .toList();
  }

  /**
   * Every contest has an {@code a.cpp}, so the file of a source in another folder does not count,
   * even if that source is gone. Where the noted folder is gone too, the tree may have been moved,
   * and the folder's name decides.
   */
  boolean isFor(File solution, Path own) throws IOException {
    File folder = solution.getCanonicalFile().getParentFile();
    File noted = new File(text(fields, "srcPath").replace('\\', '/')).getParentFile();
    if (noted != null && noted.isDirectory()) {
      return noted.getCanonicalFile().equals(folder);
    }
    File beside = own.resolveSibling("..").toFile().getCanonicalFile();
    if (noted == null) {
      return beside.equals(folder) || !new File(beside, sourceName(path)).isFile();
    }
    return beside.equals(folder) || noted.getName().equals(folder.getName());
  }

  String checker() {
    return text(fields, "customCheckerPath").strip();
  }

  private static String text(@Nullable Object object, String key) {
    return object instanceof Map<?, ?> map && map.get(key) instanceof String text ? text : "";
  }
}
