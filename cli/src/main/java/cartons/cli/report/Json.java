package cartons.cli.report;

import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.judge.Scorecard;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines that {@code --json} prints, in ASCII. */
public final class Json {
  private static final JSON WRITER =
      JSON.builder(JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build())
          .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
          .build();

  private Json() {}

  /** The three keys that every line has, then the command's own. */
  public static String line(String target, Status status, String reason, Map<String, Object> facts)
      throws IOException {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("target", target);
    line.put("verdict", status.name());
    line.put("reason", reason);
    line.putAll(facts);
    return WRITER.asString(line);
  }

  public static String line(TargetResult entry) throws IOException {
    Scorecard card = entry.card();
    return line(
        entry.target(),
        card.status(),
        card.reason(),
        Map.of("tests", card.results().stream().map(Json::test).toList()));
  }

  /** To three decimals. */
  public static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }

  private static Map<String, @Nullable Object> test(Scorecard.Result result) {
    Usage usage = result.outcome().usage();
    Map<String, @Nullable Object> test = new LinkedHashMap<>();
    test.put("name", result.test().name());
    test.put("verdict", result.outcome().status().name());
    test.put("seconds", rounded(usage.seconds()));
    test.put(
        "memoryMiB",
        usage.memoryMiB().isPresent() ? rounded(usage.memoryMiB().getAsDouble()) : null);
    return test;
  }
}
