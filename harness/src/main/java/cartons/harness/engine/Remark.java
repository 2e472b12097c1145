package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Something that a problem has to say of a failure. */
@API(status = INTERNAL)
public interface Remark {
  String text();

  /** What it adds to a report that a program reads, by key. */
  default Map<String, String> facts() {
    return Map.of();
  }

  /** The arguments with which Cartons writes the failing input again, if it can. */
  default List<String> command() {
    return List.of();
  }
}
