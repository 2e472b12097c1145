package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.run.Run;
import cartons.harness.system.Tools;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class JudgeTest extends CommandFixture {
  private static final String MARKUP = "<img src=x onerror=alert(1)>\"'&]]>";
  private static final String NASTY =
      "printf '<script>alert(1)</script>\\001\\377'; printf '</pre>\\033]]>\\357\\277\\277' >&2;"
          + " exit 1";

  private Run judgeAwkwardTargets(String option, Path report) throws IOException {
    file("tests/1 " + MARKUP + "\001.in", SAMPLE.replace("\n", "\r\n"));
    file("tests/2.in", "2 1 1 1 1 0");
    return cartons(
        "judge",
        file(MARKUP + "\002.java", "<b>"),
        "--cmd",
        NASTY,
        "--solver",
        "ignores-spill",
        "--solver",
        "counting",
        "--tests",
        folder.resolve("tests"),
        "--json",
        option,
        report);
  }

  @Test
  void everyTargetGetsAVerdictInJsonAndXml() throws Exception {
    Path xml = folder.resolve("report.xml");
    Run run = judgeAwkwardTargets("--junit", xml);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json())
        .extracting(line -> line.get("verdict"))
        .containsExactly("CE", "RE", "WA", "AC");
    assertThat(run.json().get(0))
        .containsEntry("target", folder.resolve(MARKUP + "\002.java").toString())
        .containsEntry("tests", List.of());
    assertThat(run.out())
        .contains(
            "\"tests\":[{\"name\":\"1 <img",
            "\"verdict\":\"RE\",\"seconds\":",
            "\"memoryMiB\":null");

    Document report = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    String facts =
        "concat(count(//error), count(//failure), count(//skipped), sum(//@tests), '|',"
            + " //testsuite[2]/testcase/@name, '|', //failure)";
    assertThat(XPathFactory.newInstance().newXPath().evaluate(facts, report))
        .isEqualTo(
            "1239|1 "
                + MARKUP
                + "\\u0001|Runtime error. Exited with code 1. Its stderr ends:"
                + " </pre>\\u001b]]>\\uffff\n"
                + "</pre>\\u001b]]>\\uffff");
  }

  @Test
  void aBrowserShowsEverythingOnThePageAsText() throws IOException {
    need("chromium");
    Path page = folder.resolve("report.html");
    judgeAwkwardTargets("--html", page);
    String browse =
        "chromium --headless --disable-gpu --disable-quic --no-first-run"
            + " --disable-background-networking --disable-component-update --disable-sync"
            + " '--host-resolver-rules=MAP * ~NOTFOUND' --user-data-dir=\"$PWD/profile\" $([ $(id"
            + " -u) = 0 ] && echo --no-sandbox) --dump-dom \"file://$PWD/report.html\" >dom.html";
    assertThat(Tools.run(folder, List.of("sh", "-c", browse)).succeeded()).isTrue();
    String dom = Files.readString(folder.resolve("dom.html"));
    assertThat(dom)
        .contains(
            "1 of 4 accepted",
            "&lt;script&gt;alert(1)&lt;/script&gt;\\u0001\uFFFD",
            "&lt;/pre&gt;\\u001b",
            "<pre>2 1 1\n1 1\n0</pre>",
            "▼ too many");
    assertThat(dom.replaceAll("title=\"[^\"]*\"", ""))
        .doesNotContain("<script", "<img", "http:", "https:", "<b>\n");
  }

  @Test
  void aReportReplacesOnlyAnEarlierReport() throws IOException {
    Path tests = file("tests/1.in", SAMPLE).getParent();
    Path solution = file("a.cpp", "int main() {}");
    for (String option : List.of("--html", "--junit", "--html")) {
      assertThat(
              cartons(
                      "judge",
                      "--solver",
                      "counting",
                      "--tests",
                      tests,
                      option,
                      folder.resolve("report"))
                  .code())
          .isZero();
      assertThat(
              cartons("judge", "--solver", "counting", "--tests", tests, option, solution).code())
          .isEqualTo(3);
    }
    assertThat(solution).hasContent("int main() {}");
  }

  @Test
  void aBadTestFileStopsTheRunBeforeAnyVerdict() throws IOException {
    file("tests/1.in", SAMPLE);
    Run run =
        cartons(
            "judge", "--solver", "zero-based", "--tests", file("tests/2.in", "1 1").getParent());
    assertThat(run)
        .returns(3, Run::code)
        .returns("", Run::out)
        .extracting(Run::err)
        .asString()
        .contains("2.in: line 1, column 4");
  }

  @Test
  void noSourceStopsABatchOfAnyLength() throws IOException {
    Path sparse = folder.resolve("sparse.c");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(3L << 30);
    }
    List<Object> words =
        new ArrayList<>(List.of("judge", "--json", "--tests", file("1.in", SAMPLE), sparse));
    words.add(file("nul/A.java", "public class A\0B {}"));
    words.add(file("words/A.java", "public " + "word ".repeat(50_000)));
    IntStream.range(0, 70)
        .forEach(i -> words.add("--solver=" + (i == 40 ? "zero-based" : "counting")));
    List<Map<String, Object>> lines = cartons(words.toArray()).json();
    assertThat(lines.get(0).get("reason"))
        .isEqualTo("sparse.c is larger than the 4 MiB that a source may take");
    assertThat(lines)
        .extracting(line -> line.get("verdict"))
        .hasSize(73)
        .startsWith("ERROR", "CE", "CE")
        .containsOnlyOnce("WA");
    assertThat(lines.get(43)).containsEntry("verdict", "WA");
  }

  @Test
  void reportsThatCannotBothBeWrittenAreRefusedBeforeJudging() throws IOException {
    Path report = folder.resolve("report");
    Path link = Files.createSymbolicLink(folder.resolve("link"), report);
    for (Path other :
        List.of(
            link,
            folder.resolve("./report"),
            file("file", "").resolve("a"),
            folder.resolve("a".repeat(300)))) {
      assertThat(cartons("judge", "--solver", "counting", "--junit", report, "--html", other))
          .returns(3, Run::code)
          .returns("", Run::out);
    }
  }
}
