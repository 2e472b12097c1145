package cartons.harness.build.toolchain;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Warning;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A standard, edition or mode of a language, and the word that asks its compiler for it. */
@API(status = INTERNAL)
public record Dialect(String name, String flag) {
  /** Reads {@code name: flag; name: flag}. */
  static List<Dialect> listOf(String text) {
    return Stream.of(text.split("; "))
        .map(each -> each.split(": ", -1))
        .map(parts -> new Dialect(parts[0], parts[parts.length - 1]))
        .toList();
  }

  /** For a source that builds as this, given what the compiler said of it as the usual one. */
  public Warning inPlaceOf(Dialect usual, String message) {
    return new Warning(
        Warning.Kind.STANDARD,
        "It builds only as %s, and is judged so. As %s: %s"
            .formatted(name, usual.name, CompilerMessages.firstFault(message)));
  }
}
