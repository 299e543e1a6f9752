package org.directedhierarchy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Prerequisites;

/** Released versions, built from the history, since no repository holds their jars. */
final class Releases {
    /** Always compared with, because on main itself the latest release is the very commit under test. */
    private static final String PINNED = "c57677b35a3dca8a472f0647bd8f33f3be02ea73";

    private static final Path ROOT = Checkout.file("");

    /** Outside the checkout, so that a clean build and another clone find it. */
    private static final Path CACHE = Path.of(System.getProperty("user.home"), ".cache/directed-hierarchy/released");

    private static final List<String> JARS =
            List.of("procedures/target/directed-hierarchy.jar", "cli/target/directed-hierarchy-cli.jar");

    private Releases() {}

    /** The pinned release, and the last commit of main that this checkout has, unless that is what is being tested. */
    static List<String> commits() {
        Prerequisites.require(
                Files.exists(ROOT.resolve(".git")) && isAncestor(PINNED, "HEAD"),
                "the released commit is not here; use a git clone, and in a shallow one run git fetch --unshallow");
        Stream<String> latest = Stream.of("origin/main", "main")
                .filter(main -> isAncestor(PINNED, main))
                .limit(1)
                .map(main -> git("merge-base", "HEAD", main).text().strip())
                .filter(Releases::differsFromTheCheckout);
        return Stream.concat(Stream.of(PINNED), latest).distinct().toList();
    }

    /** The plugin's jar and the command line's, as that commit builds them. They are kept for later runs. */
    static List<Path> jars(String commit, Path scratch) throws IOException {
        Path folder = Files.isWritable(Path.of(System.getProperty("user.home"))) ? CACHE : scratch;
        List<Path> kept = JARS.stream()
                .map(jar -> folder.resolve(commit).resolve(Path.of(jar).getFileName()))
                .toList();
        if (!kept.stream().allMatch(Files::exists)) {
            Path sources = build(commit, Files.createTempDirectory(scratch, "sources"));
            for (int jar = 0; jar < JARS.size(); jar++) {
                // Another run may be reading the cache, and must never see half a jar.
                Path draft = Files.createTempFile(Files.createDirectories(folder.resolve(commit)), "draft", "");
                Files.copy(sources.resolve(JARS.get(jar)), draft, StandardCopyOption.REPLACE_EXISTING);
                Files.move(draft, kept.get(jar), StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return kept;
    }

    private static Path build(String commit, Path sources) {
        git("archive", "--output", sources.resolve("sources.tar"), commit).text();
        Launched.run(sources, "tar", "-xf", "sources.tar").text();
        String jarsAlone = "mvn --batch-mode --projects cli --also-make package -Dquick -Dmaven.test.skip=true"
                + " -Dassembly.skipAssembly=true -Dhierarchy.skipArchive=true";
        Launched.run(sources, "sh", "-c", jarsAlone).text();
        return sources;
    }

    private static boolean differsFromTheCheckout(String commit) {
        String sources = "*/src/main/*";
        return git("diff", "--quiet", commit, "--", sources, "*pom.xml").exitCode() != 0
                || !git("ls-files", "--others", "--exclude-standard", sources)
                        .text()
                        .isBlank();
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
