package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.contest.ContestChoices;
import org.directedhierarchy.cli.internal.annotate.Annotations;
import org.junit.jupiter.api.Test;

/** An internal type that a released signature mentions could never change again. */
class ReleasedSignaturesTest {
    private static final Pattern FREE_TO_CHANGE =
            Pattern.compile("org\\.directedhierarchy\\.(.*\\.)?(neo4j|internal)\\..*");

    @Test
    void onlyTheTwoInternalTypesThatHaveLeakedAlreadyAreMentioned() {
        Stream<JavaClass> released = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.contains("/testing/") && !location.contains("/shaded/"))
                        .importPackages("org.directedhierarchy")
                        .stream()
                        .filter(type -> !isFreeToChange(type) && isVisible(type));

        assertThat(released.flatMap(ReleasedSignaturesTest::mentioned).filter(ReleasedSignaturesTest::isFreeToChange))
                .map(JavaClass::getName)
                .containsOnly(Annotations.class.getName(), ContestChoices.class.getName());
    }

    private static Stream<JavaClass> mentioned(JavaClass type) {
        Stream<JavaClass> above = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
        return Stream.concat(
                above,
                type.getMembers().stream()
                        .filter(ReleasedSignaturesTest::isOpen)
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }

    private static boolean isVisible(JavaClass type) {
        return isOpen(type)
                && type.getEnclosingClass()
                        .map(ReleasedSignaturesTest::isVisible)
                        .orElse(true);
    }

    private static boolean isOpen(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isFreeToChange(JavaClass type) {
        return FREE_TO_CHANGE.matcher(type.getName()).matches();
    }
}
