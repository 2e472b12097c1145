package cartons.harness.stress.evidence;

import cartons.harness.stress.input.StressInput;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Counts distinct inputs, and keeps the most that each of their names reached. */
final class InputSet {
  /** A hunt of many hours must not fill the heap, so the count stops here. */
  private static final int MOST = 2_000_000;

  final Map<String, BigDecimal> largestByName = new LinkedHashMap<>();
  final Set<Long> fingerprints = new HashSet<>();
  int mostTokens;

  void add(StressInput input) {
    input.largestByName().forEach((name, most) -> largestByName.merge(name, most, BigDecimal::max));
    mostTokens = Math.max(mostTokens, input.measures().tokens());
    if (fingerprints.size() < MOST) {
      fingerprints.add(input.fingerprint());
    }
  }

  int size() {
    return fingerprints.size();
  }
}
