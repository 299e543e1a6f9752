package org.directedhierarchy.cli.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.directedhierarchy.cli.terminal.Failure;
import org.junit.jupiter.api.Test;

class RefusalTest {
    @Test
    void aServerWithoutThePluginIsToldWhereToFindIt() {
        assertThat(Refusal.of("Neo.ClientError.Procedure.ProcedureNotFound", "There is no procedure", false))
                .hasMessageContainingAll("allowlist", "does not have", "directed-hierarchy.jar")
                .extracting(failure -> ((Failure) failure).exitCode())
                .isEqualTo(4);
    }
}
