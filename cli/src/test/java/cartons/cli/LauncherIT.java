package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The launcher in a checkout, with a Maven that only copies the jar. */
class LauncherIT extends ShellFixture {
  @Test
  void buildsOnceWhenMissingOrStaleFromAnywhereAndThroughALink() throws IOException {
    assertThat(
            sh(
                """
                mkdir -p checkout/model/src/main checkout/cli/target/commands.new bin && cp cartons checkout && touch checkout/pom.xml checkout/model/src/main/A.java
                printf '#!/bin/sh\\nsleep 0.5; cp ../lib/cartons.jar cli/target\\n' >bin/mvn && chmod +x bin/mvn
                ln -s ../checkout/cartons bin/milk; PATH=$PWD/bin:$PATH; cd docs
                milk gen buy-one | milk solve | sed 1q
                echo 1 1 1 0 0 | milk solve
                touch ../checkout/model/src/main/A.java
                echo 2 1 1 0 0 0 | milk solve
                """))
        .isEqualTo("cartons: building...\n1\n0\n\ncartons: building...\n-1\n");
  }

  @Test
  void underALimitOnMemoryItWorksOrNamesTheLimit() throws IOException {
    assertThat(
            sh(
                """
                mkdir limited; cd limited; echo 1 1 1 0 1 >../one.in
                for limit in '-v 2097152' '-d 200000' '-v 300000' '-d 20000'; do
                  (ulimit $limit; echo 0 | ../cartons check ../one.in - 2>../said; echo $? $(grep -o 'ulimit[^)]*' ../said))
                done; ls
                (ulimit -v 2097152; ../cartons validate --kattis ../one.in 2>/dev/null; echo $?)
                """))
        .isEqualTo("1\n1\n3 ulimit -v 300000\n3 ulimit -d 20000\n43\n");
  }

  @Test
  void aJvmThatCannotStartIsOurFailure() throws IOException {
    assertThat(
            sh(
                """
                mkdir -p broken/lib; cp cartons broken; echo damaged >broken/lib/cartons.jar
                for command in solve fuzz; do broken/cartons $command 2>/dev/null; echo $?; done
                """))
        .isEqualTo("3\n3\n");
  }

  @Test
  void aDamagedClassArchiveOrTheUsersOwnFlagsChangeNothingOnStdout() throws IOException {
    assertThat(
            sh(
                """
                solve() { echo 2 1 1 0 0 0 | ./cartons solve 2>/dev/null; }
                solve; [ -s lib/cartons.jsa ] || echo no archive
                rm -f lib/cartons.jsa; echo damaged >lib/cartons.jsa; touch -r lib/cartons.jar lib/cartons.jsa; solve
                export JAVA_TOOL_OPTIONS='-XX:+UseG1GC -Xmx32m'; solve
                """))
        .isEqualTo("-1\n-1\n-1\n");
  }
}
