package cartons.harness.fuzz;

import cartons.generator.TestCase;
import cartons.harness.engine.Shard;
import cartons.harness.milk.MilkCases;
import cartons.model.Instance;

/** The cases of a hunt, by position from 0. */
public final class Plan {
  final MilkCases cases;

  /** Shards are counted from 1. Cases of more than {@code maxCartons} cartons are left out. */
  public Plan(long seed, int maxCartons, int shard, int shards) {
    cases = new MilkCases(seed, maxCartons, new Shard(shard, shards));
  }

  public int suiteCases() {
    return cases.fixed();
  }

  public int leftOut() {
    return cases.leftOut();
  }

  public Instance instance(long position) {
    return test(position).instance();
  }

  public TestCase test(long position) {
    return cases.test(position);
  }
}
