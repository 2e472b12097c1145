package cartons.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The mean cost of one task on one input, with n = m = size. */
record Measurement(String task, String family, int size, double millis, double allocatedBytes) {
  /** Groups measurements by a key, keeping the order in which the keys first appear. */
  static Map<String, List<Measurement>> by(
      Function<Measurement, String> key, List<Measurement> all) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
