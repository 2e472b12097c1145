package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Of {@code count} disjoint shares of a seed's cases, the one that takes each count-th from the
 * {@code index}-th on.
 */
@API(status = INTERNAL)
public record Shard(int index, int count) {
  /** The number among all cases of this share's case at a position, both counted from 0. */
  public long number(long position) {
    return position * count + index - 1;
  }

  /** How many of the first so many cases are this share's. */
  public int share(int cases) {
    return (int) ((cases + (long) count - index) / count);
  }
}
