package cartons.harness.stress.evidence;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Counts distinct inputs, and keeps the most that each of their names reached. */
final class InputSet {
  /** A hunt of many hours must not fill the heap, so the count stops here. */
  private static final int MOST = 2_000_000;

  final Map<String, BigDecimal> sizes = new LinkedHashMap<>();
  private final Set<Long> fingerprints = new HashSet<>();

  /** Returns whether the input is new. */
  boolean add(long fingerprint, Map<String, BigDecimal> itsSizes) {
    itsSizes.forEach((name, size) -> sizes.merge(name, size, BigDecimal::max));
    return fingerprints.size() < MOST && fingerprints.add(fingerprint);
  }

  int size() {
    return fingerprints.size();
  }
}
