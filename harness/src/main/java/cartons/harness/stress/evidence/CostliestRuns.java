package cartons.harness.stress.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Usage;
import cartons.harness.program.Limits;
import cartons.harness.run.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/** Of the runs that passed, the slowest and the one with the most memory. */
@API(status = INTERNAL)
public final class CostliestRuns {
  private record Peak(double amount, String input) {
    String said(String start, String limit) {
      return String.format(Locale.ROOT, start + " of %s, on %s.", amount, limit, input);
    }
  }

  private Peak time = new Peak(-1, "");
  private Peak memory = time;

  public synchronized void add(String input, Usage usage) {
    double used = usage.memoryMiB().orElse(-1);
    time = usage.seconds() > time.amount ? new Peak(usage.seconds(), input) : time;
    memory = used > memory.amount ? new Peak(used, input) : memory;
  }

  /** A sentence for each, after a pass. Memory is not measured everywhere. */
  public synchronized List<String> lines(Limits limits) {
    List<String> lines = new ArrayList<>();
    lines.add(time.said("The slowest run took %.2f s", Bounds.plain(limits.seconds()) + " s"));
    if (memory.amount > 0) {
      lines.add(memory.said("The peak memory was %.0f MiB", limits.memoryMiB() + " MiB"));
    }
    return lines;
  }

  synchronized void addFacts(Map<String, Object> facts) {
    if (time.amount > 0) {
      facts.put("slowestSeconds", Math.round(time.amount * 1000) / 1000.0);
      facts.put("slowestInput", time.input);
    }
    if (memory.amount > 0) {
      facts.put("peakMiB", Math.round(memory.amount * 10) / 10.0);
      facts.put("peakInput", memory.input);
    }
  }
}
