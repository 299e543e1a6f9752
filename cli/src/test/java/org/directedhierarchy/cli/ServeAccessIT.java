package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.directedhierarchy.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.exceptions.AuthenticationException;

/** Who can reach the data of {@code serve}. */
class ServeAccessIT {
    private static final String SPECIES = "MATCH (n:Species {name: 'Otter'}) RETURN n.name";

    @TempDir
    Path data;

    @Test
    void aPasswordHoldsForOneRunAndWithoutItTheStartSaysSo() throws IOException, InterruptedException {
        try (Served guarded = Served.withPassword("first secret", data)) {
            assertThat(guarded.database().values(SPECIES)).containsExactly("Otter");
            assertThat(guarded.printed()).doesNotContain("no password", "first secret");
            assertRefused(guarded, AuthTokens.none());
            assertRefused(guarded, AuthTokens.basic("neo4j", "neo4j"));
        }
        try (Served changed = Served.withPassword("second secret", data)) {
            assertThat(changed.database().values(SPECIES)).containsExactly("Otter");
            assertRefused(changed, AuthTokens.basic("neo4j", "first secret"));
        }
        try (Served open = Served.start(data)) {
            assertThat(open.database().values(SPECIES)).containsExactly("Otter");
            assertThat(open.printed()).contains("There is no password", "--password");
            String origin = Served.find("Browser: +(http://[^/]+)", open.printed());
            HttpRequest fromElsewhere = HttpRequest.newBuilder(URI.create(origin + "/"))
                    .header("Origin", "https://example.org")
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(fromElsewhere, HttpResponse.BodyHandlers.discarding())
                            .headers()
                            .allValues("Access-Control-Allow-Origin"))
                    .containsExactly(origin);
        }
    }

    @Test
    void aPasswordThatCannotBeAskedForIsAUsageError() {
        Outcome.of(Served.arguments(data, "--password")).assertFailed(2, "NEO4J_PASSWORD");
    }

    private static void assertRefused(Served served, AuthToken credentials) {
        assertThatThrownBy(() -> {
                    try (Driver driver = Database.connect(Served.boltUri(served.printed()), credentials)
                            .driver()) {
                        driver.verifyConnectivity();
                    }
                })
                .isInstanceOf(AuthenticationException.class);
    }
}
