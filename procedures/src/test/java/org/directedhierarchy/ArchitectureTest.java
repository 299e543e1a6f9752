package org.directedhierarchy;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** Data flows one way through the plugin, and only its outermost layer knows of Neo4j. */
class ArchitectureTest {
    private static final String ROOT = "org.directedhierarchy.";
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.directedhierarchy");

    @Test
    void onlyPackagesUnderNeo4jKnowOfTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "neo4j..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.neo4j..", ROOT + "neo4j..")
                .check(PLUGIN);
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(PLUGIN);
    }

    /** They run queries in the caller's transaction, or read it, which the parallel runtime does not allow. */
    @Test
    void everyProcedureIsKeptOffTheParallelRuntime() {
        methods()
                .that()
                .areAnnotatedWith(Procedure.class)
                .should()
                .beAnnotatedWith(NotThreadSafe.class)
                .check(PLUGIN);
    }

    @Test
    void readingAndWritingKeepToThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + "neo4j.projection", ROOT + "neo4j.store", ROOT + "neo4j.virtual")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.neo4j.kernel..", "org.neo4j.internal..", "org.neo4j.storageengine..")
                .check(PLUGIN);
    }

    @ParameterizedTest
    @CsvSource({
        "message, message",
        "work, message",
        "collect, collect",
        "graph, message work",
        "linalg, message work graph",
        "selection, message work graph engine",
        "engine, message work graph linalg selection",
        "trophic, message work graph linalg engine",
        "magnetic, message work graph linalg engine",
        "summary, message work graph",
        "model, message work graph linalg engine selection trophic magnetic",
        "compare, message work graph linalg engine trophic magnetic model",
        "neo4j.projection, message work graph engine selection",
        "neo4j.store, message work graph engine neo4j.projection neo4j.virtual",
    })
    void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
        String[] packages = Stream.of((name + " collect " + allowed).split(" "))
                .map(part -> ROOT + part + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(ROOT + name + "..")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + ".").and(resideOutsideOfPackages(packages)))
                .check(PLUGIN);
    }
}
