package cartons.generator.family;

import static cartons.model.Instance.MAX_EXPIRY;

/**
 * Every expiry falls in one bucket. Seeds take two tables in turn: the 2,357 buckets that GCC's
 * {@code unordered_map} has for that many keys, and a table of up to 4,096 that masks the key.
 */
final class HashCollisions extends Family {
  HashCollisions() {
    super("hash-collisions", "counts expiries in a hash table with a weak hash");
  }

  @Override
  void fill(InstanceBuilder builder) {
    int buckets = builder.inTurn(2357, 4096);
    int keys = Math.min(buckets, MAX_EXPIRY / buckets);
    builder.setBoth(i -> buckets * builder.between(1, keys));
  }
}
