package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** The user's settings are honoured, and a fault of the machine is never a verdict. */
class MachineIT extends ShellFixture {
  private static final String SHRINK =
      "shrink() { echo 1 1 1 0 1 | ./cartons shrink - --no-sanitize \"$@\"; echo $?; }\n";
  private static final String PASSES = "[^\n]*: Passes on this input[^\n]*\n0\n";

  @Test
  void theUsersCompilerAndFlagsAreUsed() throws IOException {
    CommandFixture.need("gcc");
    assertThat(
            sh(
                SHRINK
                    + """
                    mkdir -p include; echo '#define ONE "1 "' >include/one.h
                    printf '#include <one.h>\\n#include <stdio.h>\\nint main() { printf(ONE "%%d", A + B); }' >flags.c
                    export CC='gcc -DA=3' CPATH=include
                    export CFLAGS=-DB=-2; shrink flags.c
                    export CFLAGS=-DB=-1; shrink flags.c | tail -n 1
                    export CC=absent; shrink flags.c
                    """))
        .matches(PASSES + "1\ncartons: CC names absent, which is not installed\n3\n");
  }

  @Test
  void optionsForEveryJvmChangeNothing() throws IOException {
    assertThat(
            sh(
                SHRINK
                    + """
                    export JAVA_TOOL_OPTIONS='-XX:+UseG1GC -Xms2g' JDK_JAVA_OPTIONS=-XX:+UseParallelGC FORCE_COLOR=1
                    shrink examples/accepted/Main.java
                    echo 1 1 1 0 1 >one.in; echo 1 1 | ./cartons check one.in -
                    """))
        .matches(PASSES + "ok Buys 1 [^\n]*\n");
  }

  @Test
  void aFullOrNoexecTemporaryFolderIsOurFailure() throws IOException {
    CommandFixture.need("gcc");
    CommandFixture.need("unshare");
    Assumptions.assumeTrue(
        sh("unshare -rm true").isEmpty() || "true".equals(System.getenv("CI")),
        "this system forbids a private mount");
    assertThat(
            sh(
                """
                mkdir small; export TMPDIR=$PWD/small
                echo 'int puts(const char *); int main() { puts("1 1"); }' >one.c
                for option in size=8k noexec; do
                  unshare -rm sh -c "mount -t tmpfs -o $option none small; ./cartons fuzz --no-cache one.c; echo \\$?"
                done
                """))
        .matches("cartons: [^\n]* is full[^\n]*\n3\ncartons: [^\n]*noexec[^\n]*\n3\n");
  }

  @Test
  void theNextRunSweepsUpAfterAKilledOneButNotALiveOne() throws IOException {
    assertThat(
            sh(
                SHRINK
                    + """
                    mkdir tmp; export TMPDIR=$PWD/tmp
                    ./cartons fuzz --time-limit 99 --cmd "touch '$PWD/started'; sleep 60" --jobs 1 --max-cartons 2 --shrink-time 0 >/dev/null 2>&1 &
                    until [ -e started ]; do sleep 0.05; done
                    kill -STOP $!; shrink --cmd 'echo 1 1' >/dev/null 2>&1; ls -A tmp | wc -l
                    kill -9 $!; wait; shrink --cmd 'echo 1 1' >/dev/null 2>&1; ls -A tmp | wc -l
                    """))
        .isEqualToIgnoringWhitespace("1 0");
  }

  @Test
  void withoutBubblewrapNothingRuns() throws IOException {
    assertThat(
            sh(
                """
                java=$(command -v java)
                PATH=/nowhere "$java" -jar lib/cartons.jar fuzz --sandbox --cmd ": >'$PWD/ran'"; echo $?; [ -e ran ] && echo ran
                """))
        .matches("cartons: bwrap is not on the PATH: install bubblewrap[^\n]*\n3\n");
  }
}
