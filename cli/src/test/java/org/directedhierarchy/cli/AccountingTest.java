package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.directedhierarchy.cli.terminal.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file is read only if nothing in it speaks against the reading, and the advice of a refusal works. */
class AccountingTest {
    private static final String FOLDERS = """
            strict digraph "dependency-cruiser output" {
              "src/web/page.js" [label=<page.js>] "src/web/form.js" [label=<form.js>]
              "src/store/cart.js" [label=<cart.js>] "src/store/list.js" [label=<list.js>]
              "src/web/page.js" -> "src/store/cart.js"  "src/store/list.js" -> "src/web/form.js"  %s
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a -> b -> a~c -> d -> c                            # arrow in column 4      # a -> b~b -> a
            a -> b~a <- b                                      # one edge on each line  # a -> b~b -> a
            a->b b->c~b->c c->a                                # is read as one node    # a -> b~b -> a
            from,to~a,"b, c"~b,"a, c"                          # looks like a list      # from,to~a,b~a,c~b,a
            from,to~a,b;c~b,a;c                                # looks like a list      # from,to~a,b~a,c~b,a
            from,to~a,b c~b,a c                                # looks like a list      # from,to~a,b~a,c~b,a
            from,to~a,['b']~b,['a']                            # looks like a list      # from,to~a,b~b,a
            from,to,also~a,b,~b,c,a                            # 'also' is not read     # from,to~a,b~b,c~b,a
            0alpha v0.1.0~1beta v0.2.0~2alpha v0.1.0           # two kinds              # digraph { alpha -> beta -> alpha }
            from,to~alpha,>=1.0~beta,2.1                       # two kinds              # digraph { alpha -> beta -> alpha }
            classes -> b/classes~classes -> java.base          # calls two folders      # a.jar -> b.jar~a.jar -> java.base~b.jar -> a.jar
            classes -> java.base~classes -> java.base          # calls two folders      # a.jar -> b.jar~a.jar -> java.base~b.jar -> a.jar
            [{"from":"a","to":"b"},~{"from":"b","to":"a"}]     # one on each line       # {"from":"a","to":"b"}~{"from":"b","to":"a"}
            """)
    void aCheckNeverPassesWhatCouldHideALoop(String rows, String cause, String asAdvised) throws IOException {
        Outcome.of("order", file(rows), "--check").assertFailed(Exit.INPUT, cause);

        assertThat(Outcome.of("order", file(asAdvised), "--check").exitCode()).isEqualTo(Exit.LOOP);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,scope~app,test,compile~test,lib,compile~app,lib,test",
                "from,to~a,\"Map<K, V>\"",
                "from,to~big app,big lib~big lib,lib",
                "1,2~2,3",
                "a -> b~b -> c"
            })
    void aCheckPassesWhatIsAccountedFor(String rows) throws IOException {
        assertThat(Outcome.of("order", file(rows), "--check").text()).contains("No loops");
    }

    @Test
    void namingTheEndsExplainsAColumnOfNames() throws IOException {
        Path file = file("from,to,owner~a,b,c~b,c,a");

        assertThat(Outcome.of("levels", file).text()).contains("'owner' is not read, but names nodes");
        assertThat(Outcome.of("order", file, "--check", "--source", "from", "--target", "to")
                        .text())
                .doesNotContain("names nodes");
    }

    @Test
    void groupsGoByPaths() throws IOException {
        Outcome outcome = Outcome.of("order", file(FOLDERS.formatted("")), "--group-depth", "2", "--check");

        assertThat(outcome.exitCode()).isEqualTo(Exit.LOOP);
        assertThat(outcome.out()).contains("src/store", "src/web");
    }

    @Test
    void aBaselineSurvivesASecondFileOfOneNameAndMayStillHoldLabels() throws IOException {
        String loop = "\"src/store/cart.js\" -> \"src/web/page.js\"";
        Path cut = folder.resolve("cut.csv");
        Outcome.of("order", file(FOLDERS.formatted(loop)), "--cut", cut).text();
        Path later =
                file(FOLDERS.formatted(loop + " \"lib/page.js\" [label=<page.js>] \"lib/cart.js\" [label=<cart.js>]"));

        assertThat(Outcome.of("order", later, "--baseline", cut, "--check").text())
                .contains("No new loops");
        Files.writeString(cut, "from,to\ncart.js,page.js");
        assertThat(Outcome.of(
                                "order",
                                file(FOLDERS.formatted(loop)),
                                "--baseline",
                                cut,
                                "--without",
                                "list.js",
                                "--check")
                        .text())
                .contains("No new loops");
    }

    @Test
    void aNameThatMatchesNoneIsAPattern() throws IOException {
        Path file = file("from,to~ui/S.tsx,ui/index.tsx~ui/index.tsx,ui/S.tsx~ui/S.tsx,*~*,src/hooks/index.tsx");

        assertThat(Outcome.of("order", file, "--check", "--without", "*/index.tsx")
                        .text())
                .contains("2 nodes and 1 edge");
        assertThat(Outcome.of("order", file, "--without", "*").text()).contains("2 nodes and 2 edges");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,To Account,From Account,Amount~2024-01-02,b,a,100~2024-01-03,c,b,100",
                "id,country_orig,country_dest~1,a,b~2,b,c",
                "sender_iban,receiver_iban~a,b~b,c",
                "nameOrig,newbalanceOrig,nameDest,newbalanceDest~a,0,b,10~b,5,c,10",
                "Start Time,End Time,Start Station,End Station~10:00,10:20,a,b~11:00,11:05,b,c",
                "Source,Source Label,Target,Target Label~1,a,2,b~2,b,3,c",
                "a\t\"b\" c\tlink~\"b\" c\tc\tlink"
            })
    void endsAreKnownByTheirWords(String rows) throws IOException {
        assertThat(Outcome.of(
                                "levels",
                                file(rows),
                                "--no-comments",
                                "--json",
                                rows.contains("\t") ? "--no-header" : "--count")
                        .json()
                        .get("nodes")
                        .findValuesAsText("name"))
                .hasSize(3)
                .startsWith("c")
                .endsWith("a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            src_ip,src_port,dst_ip,dst_port~a,80,b,81~b,80,c,81                # --source and --target
            From Bank,Account,To Bank,Account,Paid~x,a,y,b,1~y,b,x,c,2         # --source and --target
            name,valid_from,valid_to,n~a,2020-01-01,2021-01-01,1               # --source and --target
            ,,n,n,s~,,farm,mill,farm~n,farm,1,2,3~n,mill,0,2,3~s,farm,1,0,3    # names take several rows
            """)
    void wordsThatLeaveItOpenAreRefused(String rows, String cause) throws IOException {
        Outcome.of("levels", file(rows)).assertFailed(Exit.INPUT, cause);
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("network.txt"), rows.replace('~', '\n'));
    }
}
