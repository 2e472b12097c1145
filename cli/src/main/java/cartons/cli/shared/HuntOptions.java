package cartons.cli.shared;

import cartons.cli.report.Json;
import cartons.harness.engine.Budget;
import cartons.harness.engine.Shard;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which cases a hunt runs, and for how long. */
public final class HuntOptions {
  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the random cases (default: 1).")
  public long seed = 1;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Stop after this long (default: the fixed tests, then 10 s).")
  @Nullable Double seconds;

  @Option(names = "--cases", paramLabel = "N", description = "Stop after this many cases.")
  @Nullable Long cases;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run the I-th of N disjoint shares of the cases.")
  String shard = "1/1";

  public Budget budget() {
    Subcommand.require(seconds == null || seconds > 0, "--time must be above 0");
    Subcommand.require(cases == null || cases > 0, "--cases must be above 0");
    return Budget.of(cases, seconds);
  }

  public Shard shard() {
    Matcher share = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard);
    Subcommand.require(
        share.matches() && Integer.parseInt(share.group(1)) <= Integer.parseInt(share.group(2)),
        "--shard must be I/N with I from 1 to N, not " + shard);
    return new Shard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
  }

  /** The JSON keys of a hunt. */
  public Map<String, Object> facts(long done, double took) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("seed", seed);
    facts.put("cases", done);
    facts.put("seconds", Json.rounded(took));
    return facts;
  }
}
