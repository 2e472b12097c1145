package cartons.cli.plain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.model.FormatException;
import cartons.model.Instance;
import cartons.model.InstanceReader;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two protocols in which judges call a checker, and the two in which they call a validator. */
public final class JudgeProtocols {
  private JudgeProtocols() {}

  /** testlib's checker protocol: INPUT OUTPUT [ANSWER [REPORT]], the report perhaps as XML. */
  public static int testlib(Streams io, List<String> files, boolean xml) throws IOException {
    if (files.size() < 2
        || files.size() > 4
        || files.indexOf(Streams.STDIN) != files.lastIndexOf(Streams.STDIN)) {
      throw new IOException("expected INPUT OUTPUT [ANSWER [REPORT]], at most one of them stdin");
    }
    File report = files.size() == 4 ? reportFile(files.get(3), files.subList(0, 3)) : null;
    Verdict verdict;
    try {
      verdict = judge(io, files.get(0), files.get(1), files.size() > 2 ? files.get(2) : null);
    } catch (IOException e) {
      String why = Streams.explain(e);
      save(report, xml ? TestlibReports.xml("fail", why) : "FAIL " + why);
      throw e;
    }
    String rejection = verdict instanceof Verdict.Malformed ? "presentation-error" : "wrong-answer";
    String outcome = verdict.isAccepted() ? "accepted" : rejection;
    save(report, xml ? TestlibReports.xml(outcome, verdict.reason()) : message(verdict));
    io.err().println(message(verdict));
    return verdict.isAccepted()
        ? Exit.OK
        : verdict instanceof Verdict.Malformed ? Exit.MALFORMED : Exit.REJECTED;
  }

  /** The Kattis output validator protocol: INPUT ANSWER FEEDBACK_DIR, with the output on stdin. */
  public static int kattis(Streams io, List<String> files) throws IOException {
    if (files.size() < 3 || files.contains(Streams.STDIN)) {
      throw new IOException(
          "expected --kattis INPUT ANSWER FEEDBACK_DIR, with the output on stdin");
    }
    File answer = new File(files.get(1));
    boolean noAnswer = answer.exists() && answer.length() == 0; // The format allows an empty one.
    Verdict verdict = judge(io, files.get(0), Streams.STDIN, noAnswer ? null : files.get(1));
    save(new File(files.get(2), "judgemessage.txt"), message(verdict));
    return verdict.isAccepted() ? Exit.KATTIS_ACCEPTED : Exit.KATTIS_REJECTED;
  }

  /** The setter's strict test of an input. Each report goes to a file, stdout or stderr. */
  public static int validate(
      Streams io, String file, boolean kattis, @Nullable String log, @Nullable String markup)
      throws IOException {
    try (InputStream in = io.open(file)) {
      Instance input = InstanceReader.readStrict(in);
      if (log != null) {
        report(io, log, file, TestlibReports.overview(input) + "\n");
      }
      if (markup != null) {
        report(io, markup, file, TestlibReports.markup(input));
      }
      return kattis ? Exit.KATTIS_ACCEPTED : Exit.OK;
    } catch (FormatException e) {
      return refuse(io, file, e, kattis);
    }
  }

  /** Says why an input is illegal, and returns a validator's exit code. */
  public static int refuse(Streams io, String file, IOException why, boolean kattis) {
    io.trouble("validate", new IOException(Streams.label(file) + ": " + why.getMessage()));
    return kattis ? Exit.KATTIS_REJECTED : Exit.TROUBLE;
  }

  private static void report(Streams io, String where, String input, String text)
      throws IOException {
    if (where.equals("stdout") || where.equals("stderr")) {
      (where.equals("stdout") ? io.out() : io.err()).write(text.getBytes(ISO_8859_1));
    } else {
      String source = input.equals(Streams.STDIN) ? "/dev/stdin" : input;
      Files.writeString(reportFile(where, List.of(source)).toPath(), text, ISO_8859_1);
    }
  }

  private static Verdict judge(Streams io, String input, String output, @Nullable String answer)
      throws IOException {
    Instance instance = io.readInstance(input);
    if (answer != null) {
      Verdict jury = check(io, instance, answer);
      if (!jury.isAccepted()) {
        throw new IOException("The jury's answer " + answer + " is not right. " + jury.reason());
      }
    }
    return check(io, instance, output);
  }

  private static Verdict check(Streams io, Instance instance, String file) throws IOException {
    try (InputStream in = io.open(file)) {
      return Checker.check(instance, in);
    }
  }

  private static String message(Verdict verdict) {
    String opening =
        verdict instanceof Verdict.Malformed ? "wrong output format " : "wrong answer ";
    return (verdict.isAccepted() ? "ok " : opening) + verdict.reason();
  }

  private static File reportFile(String name, List<String> sources) throws IOException {
    File report = new File(name);
    for (String source : sources) {
      if (report.isFile()
          && new File(source).isFile()
          && Files.isSameFile(report.toPath(), Path.of(source))) {
        throw new IOException("the report would overwrite " + source);
      }
    }
    return report;
  }

  private static void save(@Nullable File file, String message) throws IOException {
    if (file != null) {
      try (OutputStream out = new FileOutputStream(file)) {
        out.write((message + "\n").getBytes(UTF_8));
      }
    }
  }
}
