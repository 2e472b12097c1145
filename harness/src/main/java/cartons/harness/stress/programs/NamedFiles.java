package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The files that a solution and a reference may use in place of stdin and stdout. A name is empty
 * if there is no such file.
 */
@API(status = INTERNAL)
public record NamedFiles(String input, String output) {
  public static final NamedFiles NONE = new NamedFiles("", "");
}
