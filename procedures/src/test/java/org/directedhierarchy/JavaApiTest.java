package org.directedhierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The public database-free types are released: java-api.txt may gain lines, but lose none. */
class JavaApiTest {
    private static final Path PINNED = Checkout.file("procedures/src/test/resources/java-api.txt");
    private static final Pattern UNRELEASED = Pattern.compile("\\.(neo4j|internal)\\.");
    private static final Pattern PACKAGE = Pattern.compile("\\b(org\\.directedhierarchy\\.|java\\.([a-z]+\\.)+)");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private static final SortedSet<String> ACTUAL = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .importPackages("org.directedhierarchy")
                    .stream()
                    .filter(type -> !UNRELEASED.matcher(type.getName()).find())
                    .map(JavaClass::reflect)
                    .filter(JavaApiTest::isPublic)
                    .flatMap(JavaApiTest::lines)
                    .collect(Collectors.toCollection(TreeSet::new));

    @Test
    void everyReleasedTypeAndMemberIsStillThere() {
        assertThat(Checkout.read(PINNED).lines().filter(line -> !ACTUAL.contains(line)))
                .as("lost")
                .isEmpty();
    }

    @Test
    void nothingBecomesPublicUnnoticed() throws IOException {
        Path current = Files.write(
                Files.createDirectories(Checkout.file("procedures/target")).resolve("java-api.txt"), ACTUAL);
        Set<String> pinned = Set.copyOf(Checkout.read(PINNED).lines().toList());

        assertThat(ACTUAL.stream().filter(line -> !pinned.contains(line)))
                .as("new, and to be released by copying %s over %s", current, PINNED)
                .isEmpty();
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> lines(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                .map(member -> (Modifier.isStatic(member.getModifiers()) ? " static " : " ") + signature(member));
        return Stream.concat(Stream.of(""), members)
                .map(member -> PACKAGE.matcher(type.getName() + member).replaceAll(""));
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + field.getGenericType().getTypeName();
        }
        String parameters = Stream.of(((Executable) member).getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? method.getName() + parameters + ": "
                        + method.getGenericReturnType().getTypeName()
                : "new" + parameters;
    }
}
