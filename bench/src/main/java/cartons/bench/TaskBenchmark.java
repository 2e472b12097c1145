package cartons.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import cartons.checker.Checker;
import cartons.generator.family.Families;
import cartons.generator.family.Size;
import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import cartons.solver.Solvers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One task on one input with n = m = size. Public only because JMH's generated code needs it. */
@State(Scope.Benchmark)
public class TaskBenchmark {
  @Param("counting")
  public String task;

  @Param({"any-expiry", "tight", "partly-filled-day"})
  public String family;

  @Param({"1000", "10000", "100000", "1000000"})
  public int size;

  private Callable<Object> work;

  /** Every correct solver, then the steps around one. */
  static List<String> tasks() {
    return Stream.concat(Solvers.all().keySet().stream(), Stream.of("read", "write", "check"))
        .toList();
  }

  @Setup
  public void prepare() {
    // The families stand for a sparse calendar, a tight one, and one of about 1,300 crowded days.
    int perDay =
        switch (family) {
          case "any-expiry" -> 1;
          case "tight" -> 2;
          default -> Math.max(2, size / 667);
        };
    Instance instance =
        Families.named(family).orElseThrow().generate(1, new Size(size, size, perDay));
    Answer answer = new CountingSolver().solve(instance);
    byte[] text = instance.toString().getBytes(US_ASCII);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    work =
        switch (task) {
          case "read" -> () -> InstanceReader.read(new ByteArrayInputStream(text));
          case "write" ->
              () -> {
                out.reset();
                answer.writeTo(out);
                return out;
              };
          case "check" -> () -> Checker.check(instance, answer);
          default -> {
            Solver solver = requireNonNull(Solvers.all().get(task));
            yield () -> solver.solve(instance);
          }
        };
  }

  @Benchmark
  public Object run() throws Exception {
    return work.call();
  }
}
