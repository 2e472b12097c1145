package cartons.cli.report;

import cartons.harness.Warning;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The lines that {@code --json} prints, in ASCII. */
public final class Json {
  private static final JSON WRITER =
      JSON.builder(JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build())
          .enable(JSON.Feature.WRITE_NULL_PROPERTIES)
          .build();

  private Json() {}

  public static String line(Map<String, ?> facts) throws IOException {
    return WRITER.asString(facts);
  }

  /** A verdict: the keys that every one has, around the command's own. */
  public static String line(
      String target,
      String verdict,
      String reason,
      Map<String, Object> facts,
      Optional<FailureDetails> failure,
      List<Warning> warnings)
      throws IOException {
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("target", target);
    line.put("verdict", verdict);
    line.put("reason", reason);
    line.putAll(facts);
    line.put("mistake", failure.map(FailureDetails::mistake).orElse(null));
    line.put("closest", failure.map(FailureDetails::closest).orElse(null));
    List<Map<String, String>> listed = new ArrayList<>();
    for (Warning each : warnings) {
      listed.add(new TreeMap<>(Map.of("kind", each.kind().label(), "message", each.message())));
    }
    line.put("warnings", listed);
    return line(line);
  }

  /** To three decimals. */
  public static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
