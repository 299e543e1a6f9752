package org.directedhierarchy.cli.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.directedhierarchy.cli.terminal.Failure;
import org.junit.jupiter.api.Test;

class RefusalTest {
    @Test
    void aServerWithoutThePluginIsToldWhereToFindIt() {
        assertThat(Refusal.of("Neo.ClientError.Procedure.ProcedureNotFound", "There is no procedure", false))
                .hasMessageContainingAll("does not have", "directed-hierarchy.jar")
                .extracting(failure -> ((Failure) failure).exitCode())
                .isEqualTo(4);
    }

    @Test
    void adviceNamesOnlyWhatTheCommandOffers() {
        assertThat(Refusal.inOptions("Select them on their own, or use component: 'ALL' with trophic or magnetic."))
                .isEqualTo("Select them on their own.");
    }
}
