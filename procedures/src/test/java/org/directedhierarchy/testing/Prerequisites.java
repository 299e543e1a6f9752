package org.directedhierarchy.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;

/** Skips a test whose prerequisite is missing, or fails it where {@code hierarchy.requireAll} is set. */
public final class Prerequisites {
    private Prerequisites() {}

    public static void require(boolean present, String whatIsMissing) {
        if (present) {
            return;
        }
        if (Boolean.getBoolean("hierarchy.requireAll")) {
            Assertions.fail(whatIsMissing);
        }
        System.err.println("Skipped: " + whatIsMissing);
        String log = System.getProperty("hierarchy.skipLog");
        if (log != null) {
            noteTheCallingTest(Path.of(log));
        }
        Assumptions.abort(whatIsMissing);
    }

    /** For .ci/run, which runs it again with the data. On a thread that shows no test, it could be any. */
    private static void noteTheCallingTest(Path log) {
        List<String> tests = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(
                                frame -> frame.getClassName().matches("org\\.directedhierarchy\\..*(Test|IT)(\\$.*)?"))
                        .reduce((inner, outer) -> outer))
                .map(outermost -> List.of(pattern(outermost)))
                .orElse(List.of("*Test", "*IT"));
        try {
            Files.write(log, tests, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A test method by itself. Anything else, such as a set-up, stands for its whole class. */
    private static String pattern(StackWalker.StackFrame frame) {
        Class<?> type = frame.getDeclaringClass();
        boolean isTest = type.getEnclosingClass() == null
                && Stream.of(type.getDeclaredMethods())
                        .filter(method -> method.getName().equals(frame.getMethodName()))
                        .anyMatch(method -> AnnotationSupport.isAnnotated(method, Testable.class));
        return type.getNestHost().getName() + (isTest ? "#" + frame.getMethodName() : "");
    }
}
