package cartons.harness.stress.evidence;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Counts distinct inputs, and keeps the most that each of their names reached. */
final class InputSet {
  /** A hunt of many hours must not fill the heap, so the count stops here. */
  private static final int MOST = 2_000_000;

  final Map<String, BigDecimal> sizes = new LinkedHashMap<>();
  private final Set<Long> fingerprints = new HashSet<>();

  /** Returns whether the input is new, as far as is known. */
  boolean add(long fingerprint, Supplier<Map<String, BigDecimal>> itsSizes) {
    if (fingerprints.contains(fingerprint)) {
      return false;
    }
    itsSizes.get().forEach((name, size) -> sizes.merge(name, size, BigDecimal::max));
    return fingerprints.size() >= MOST || fingerprints.add(fingerprint);
  }

  int size() {
    return fingerprints.size();
  }
}
