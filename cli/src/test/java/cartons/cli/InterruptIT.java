package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The JVM takes SIGTERM just as it takes Ctrl-C, which a background job cannot be sent. */
class InterruptIT extends ShellFixture {
  @Test
  void endsTheProgramsWholeTreeAndLeavesNoFile() throws IOException {
    CommandFixture.need("ps");
    assertThat(
            sh(
                """
                mkdir tmp; export TMPDIR=$PWD/tmp PIDS=$PWD/pids
                ./cartons fuzz --jobs 1 --time-limit 99 --cmd 'sleep 600 & echo $$ $! >"$PIDS"; wait' 2>&1 | grep -v 'C compiler' &
                until [ -s pids ]; do sleep 0.1; done
                kill $(ps -A -o pid= -o ppid= -o args= | awk -v shell=$$ '$2 == shell && /cli[.]Main/ { print $1 }'); wait
                for pid in $(cat pids); do ps -o stat= -p $pid | grep -v Z; done
                ls -A tmp; [ -e cartons-out ] || echo clean
                """))
        .isEqualTo("clean\n");
  }

  @Test
  void leavesNoPartOfASuite() throws IOException {
    assertThat(
            sh(
                """
                mkdir parent; ./cartons suite parent/tests &
                until ls parent/.cartons-*/new/*.in >/dev/null 2>&1; do sleep 0.02; done
                kill $!; wait; ls -A parent; echo clean
                """))
        .isEqualTo("clean\n");
  }
}
