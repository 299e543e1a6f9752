package org.directedhierarchy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Prerequisites;

/** Released versions, built from the history, since no repository holds their jars. */
final class Releases {
    /** Always compared with, because on main itself the latest release is the very commit under test. */
    private static final String PINNED = "595cb5488b13a650d94e20d5dfe6d1ebb2c8bce3";

    private static final Path ROOT = Checkout.file("");

    private Releases() {}

    /** The pinned release, and the last commit of main that this checkout has, if that is later. */
    static List<String> commits() {
        Prerequisites.require(
                Files.exists(ROOT.resolve(".git")) && isAncestor(PINNED, "HEAD"),
                "the released commit is not here; use a git clone, and in a shallow one run git fetch --unshallow");
        Stream<String> latest = Stream.of("origin/main", "main")
                .filter(main -> isAncestor(PINNED, main))
                .limit(1)
                .map(main -> git("merge-base", "HEAD", main).text().strip());
        return Stream.concat(Stream.of(PINNED), latest).distinct().toList();
    }

    /** The folder of the command line, with the plugin, as that commit builds it. It is kept for the next run. */
    static Path built(String commit) throws IOException {
        Path home = Checkout.file("cli/target/released/" + commit);
        if (!Files.exists(home)) {
            Path sources = Files.createTempDirectory(Files.createDirectories(home.getParent()), "sources");
            git("archive", "--output", sources.resolve("sources.tar"), commit).text();
            Launched.run(sources, "tar", "-xf", "sources.tar").text();
            Launched.run(sources, sources.resolve("hierarchy"), "--version").text();
            Files.move(sources.resolve("cli/target/unpacked/directed-hierarchy"), home);
            FileUtils.deleteDirectory(sources.toFile());
        }
        return home;
    }

    /** From the build folder, since a launch leaves its output there. */
    private static Outcome git(Object... arguments) {
        return Launched.run(
                Checkout.file("cli/target"),
                Stream.concat(Stream.of("git", "-C", ROOT), Stream.of(arguments))
                        .toArray());
    }

    private static boolean isAncestor(String earlier, String later) {
        return git("merge-base", "--is-ancestor", earlier, later).exitCode() == 0;
    }
}
