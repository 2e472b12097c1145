package cartons.format.number;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Sets of the numbers from 0, each of which starts alone. */
@API(status = INTERNAL)
public final class DisjointSets {
  /** For each number, one nearer the leader of its set, plus one; 0 for a leader. */
  private final int[] joined;

  public DisjointSets(int size) {
    joined = new int[size];
  }

  public int leader(int member) {
    int at = member;
    for (int above; (above = joined[at] - 1) >= 0; at = above) {
      joined[at] = joined[above] == 0 ? above + 1 : joined[above];
    }
    return at;
  }

  /** Returns whether the two were apart. */
  public boolean join(int one, int other) {
    int a = leader(one);
    int b = leader(other);
    joined[a] = a == b ? 0 : b + 1;
    return a != b;
  }
}
