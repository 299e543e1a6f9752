package org.directedhierarchy.neo4j.procedure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** {@code hierarchy.version()}. */
public class VersionFunction {
    @UserFunction("hierarchy.version")
    @Description("The version of the Directed Hierarchy plugin.")
    public String version() throws IOException {
        try (InputStream resource = Objects.requireNonNull(VersionFunction.class.getResourceAsStream("version.txt"))) {
            return new String(resource.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
