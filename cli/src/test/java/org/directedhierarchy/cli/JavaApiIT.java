package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.directedhierarchy.testing.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the public types of the plugin's jar and the command line's with the released ones, by japicmp. */
class JavaApiIT {
    private static final Pattern FREE_TO_CHANGE = Pattern.compile("\\.(neo4j|internal|shaded)\\.");
    private static final List<JApiClass> TYPES = new ArrayList<>();

    @BeforeAll
    static void compareWithEachRelease(@TempDir Path scratch) throws IOException {
        for (String commit : Releases.commits()) {
            TYPES.addAll(compare(Releases.jars(commit, scratch), Path.of(System.getProperty("hierarchy.home"))));
        }
        assertThat(TYPES)
                .map(JApiClass::getFullyQualifiedName)
                .contains("org.directedhierarchy.engine.Engine", Main.class.getName());
    }

    @Test
    void codeWrittenForAReleaseStillCompilesAndLinks() {
        assertThat(TYPES.stream()
                        .filter(type -> isVisible(type.getAccessModifier().getOldModifier()))
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JavaApiIT::changes)
                        .distinct())
                .as("breaks, marked ! or *")
                .isEmpty();
    }

    @Test
    void noTypeBecomesPublicWithoutADecision() {
        List<String> decided =
                Checkout.read(Checkout.file("config/public-types.txt")).lines().toList();

        assertThat(TYPES.stream()
                        .filter(type -> !isVisible(type.getAccessModifier().getOldModifier()))
                        .filter(type -> isVisible(type.getAccessModifier().getNewModifier()))
                        .map(JApiClass::getFullyQualifiedName)
                        .filter(name -> !decided.contains(name))
                        .distinct())
                .as("newly public: move each under internal, or name it in config/public-types.txt")
                .isEmpty();
    }

    private static List<JApiClass> compare(List<Path> released, Path home) {
        List<Path> current =
                List.of(home.resolve("plugins/directed-hierarchy.jar"), home.resolve("lib/directed-hierarchy-cli.jar"));
        List<Path> libraries = FileUtils.listFiles(home.toFile(), new String[] {"jar"}, true).stream()
                .map(File::toPath)
                .filter(jar -> !current.contains(jar))
                .toList();
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(released, libraries));
        options.setNewClassPath(classPath(current, libraries));
        List<JApiClass> types = new JarArchiveComparator(options).compare(archives(released), archives(current));
        types.removeIf(
                type -> FREE_TO_CHANGE.matcher(type.getFullyQualifiedName()).find());
        // The comparison alone takes the loss of a package-private constructor for a break.
        Options visibleMembers = Options.newDefault();
        visibleMembers.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(visibleMembers).filter(types);
        return types;
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), "n.a."))
                .toList();
    }

    private static List<String> classPath(List<Path> own, List<Path> libraries) {
        return Stream.concat(own.stream(), libraries.stream())
                .map(Path::toString)
                .toList();
    }

    private static boolean isVisible(Optional<AccessModifier> access) {
        return access.filter(level -> level == AccessModifier.PUBLIC || level == AccessModifier.PROTECTED)
                .isPresent();
    }

    private static String changes(JApiClass type) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        return new StdoutOutputGenerator(options, new ArrayList<>(List.of(type))).generate();
    }
}
