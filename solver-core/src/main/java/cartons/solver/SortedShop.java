package cartons.solver;

import cartons.model.Instance;
import java.util.Arrays;

/** The shop from earliest to latest expiry, each carton packed with its index into one long. */
final class SortedShop {
  private final long[] cartons;

  SortedShop(Instance instance) {
    cartons = new long[instance.shopSize()];
    Arrays.setAll(cartons, i -> (long) instance.shopExpiry(i) << 32 | (i + 1));
    Arrays.sort(cartons);
  }

  int size() {
    return cartons.length;
  }

  int expiry(int rank) {
    return (int) (cartons[rank] >> 32);
  }

  int index(int rank) {
    return (int) cartons[rank];
  }
}
