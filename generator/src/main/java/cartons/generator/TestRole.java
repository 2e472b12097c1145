package cartons.generator;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** A job that some tests of the suite have, beyond judging. Each test's row names its own. */
@API(status = INTERNAL)
public enum TestRole {
  /** Small tests that between them catch most known mistakes, and so open a hunt. */
  OPENER,
  /** Full-size tests that reach the end of every array. */
  FILLS_ARRAYS,
  /** Full-size tests on which the mistakes that need a large input differ. */
  TELLS_APART;

  /** By their rank in this role, and then in the suite's order. */
  public List<TestCase> tests() {
    return Suite.withRole(name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
