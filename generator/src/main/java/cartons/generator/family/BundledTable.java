package cartons.generator.family;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a table that ships beside a class: bars between cells, and # before a comment line. */
@API(status = INTERNAL)
public final class BundledTable {
  private BundledTable() {}

  public static Stream<String[]> rows(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" *\\| *"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int[] numbers(String cell) {
    return Stream.of(cell.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
