package cartons.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The user's settings are honoured, and a fault of the machine is never a verdict. */
@Tag("slow")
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

  private static String script(String lines) throws IOException {
    CommandFixture.need("gcc");
    return sh(
        SHRINK + "echo 'int puts(const char *); int main() { puts(\"1 1\"); }' >one.c\n" + lines);
  }

  @Test
  void aToolchainThatBuildsNothingIsOurFailure() throws IOException {
    assertThat(
            script(
                """
                mkdir -p broken; printf '#!/bin/sh\\necho error: no default toolchain; exit 1' >broken/rustc; chmod +x broken/rustc
                echo 'fn main() {}' >a.rs; PATH=$PWD/broken:$PATH; shrink a.rs
                """))
        .isEqualTo(
            "cartons: rustc cannot build even a trivial program here: error: no default toolchain\n"
                + "3\n");
  }

  @Test
  void goNeedsNoHome() throws IOException {
    CommandFixture.need("go");
    assertThat(
            script(
                "echo 'package main; func main() { a := 1 }' >a.go; unset HOME XDG_CACHE_HOME;"
                    + " shrink a.go"))
        .contains("a.go: Compile error", "not used");
  }

  @Test
  void aHeaderSavedWhileTheCompilerRunsIsNotKept() throws IOException {
    assertThat(
            script(
                """
                echo '#define TEXT "0"' >text.h; { echo '#include "text.h"'; sed 's/"1 1"/TEXT/' one.c; } >saved.c
                cat >saving <<'END'; chmod +x saving
                #!/bin/sh
                case "$*" in *' -E '*) ;; *) [ -e once ] || echo '#define TEXT "1 1"' >text.h; touch once ;; esac
                exec gcc "$@"
                END
                export CC=$PWD/saving; shrink saved.c >/dev/null
                echo '#define TEXT "0"' >text.h; shrink saved.c | tail -n 1
                """))
        .isEqualTo("1\n");
  }

  @Test
  void theSandboxHasTheUsersHeadersShimsAndLinks() throws IOException {
    CommandFixture.need("node");
    Assumptions.assumeTrue(
        sh("bwrap --unshare-all --bind / / true").isEmpty() || "true".equals(System.getenv("CI")),
        "bubblewrap does not work here");
    assertThat(
            script(
                """
                mkdir -p first second asdf/shims linked own; touch first/a.h second/b.h
                { echo '#include <a.h>'; echo '#include <b.h>'; cat one.c; } >own/a.c; echo 'console.log(1, 1)' >own/a.js
                printf '#!/bin/sh\\n. "%s/asdf/version"; exec "$real" "$@"' "$PWD" >asdf/shims/node; chmod +x asdf/shims/node
                echo "real='$(command -v node)'" >asdf/version; ln -s "$(command -v javac)" linked/javac
                printf '#!/bin/sh\\nexit 1' >linked/java; chmod +x linked/java; java=$(command -v java); unset JAVA_HOME
                export CFLAGS=-Ifirst C_INCLUDE_PATH=second PATH=$PWD/asdf/shims:$PWD/linked:$PATH
                echo 1 1 1 0 1 >own/1.in
                "$java" -jar lib/cartons.jar judge --sandbox --tests own/1.in own/a.c own/a.js examples/accepted/Main.java 2>/dev/null | cut -c 1-2
                """))
        .isEqualTo("AC\nAC\nAC\n");
  }

  @Test
  void theUsersLocaleChangesNothing() throws IOException {
    assertThat(
            script(
                """
                name=$(printf 'milch\\303\\244.java'); unset LC_ALL; export LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8
                echo 'class A { public static void main(String[] a) { System.out.printf("%d %d", 1, 1); } }' >"$name"
                export JAVA_TOOL_OPTIONS='-Duser.language=fa -Duser.country=IR'; shrink "$name"
                LANG=fa_IR.UTF-8; shrink --cmd '[ "$LANG $LC_TIME" = "C.UTF-8 " ] && echo 1 1'
                """))
        .matches(PASSES + PASSES);
  }

  @Test
  void aHardLimitIsOurFailure() throws IOException {
    assertThat(
            script(
                """
                echo 'int f(int n) { volatile char a[99]; a[0] = n; return n ? f(n - 1) + a[0] : 0; } int main() { f(300000); }' >deep.c
                (ulimit -s 8192; shrink deep.c)
                (ulimit -v 6000000; export MALLOC_ARENA_MAX=2; shrink --memory-limit 1024 examples/accepted/Main.java)
                """))
        .matches(
            "cartons: .*stack size to 8 MiB \\(ulimit -s\\)\n3\ncartons: .*\\(ulimit -v\\)\n3\n");
  }

  @Test
  void theReplayLineReplays() throws IOException {
    assertThat(
            script(
                """
                name=$(printf 'a\\342\\200\\213%%.c'); sed 's/1 1/7/' one.c >"$name"
                replay() { ./cartons fuzz --out=-saved --no-sanitize "$@" | sed -n 's/.*Replay: //p' | sh | cut -c 1-9 | sed 1q; }
                replay "$name"; replay --cmd 'true
                echo 7'
                """))
        .isEqualTo("Malformed\nMalformed\n");
  }
}
