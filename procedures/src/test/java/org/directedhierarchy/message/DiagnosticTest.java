package org.directedhierarchy.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    private static final Diagnostic WARNING = Diagnostic.of("example", Term.key("g"), " is ", 0, ".")
            .advise("Use ", Term.setting("component", "WEAK"), ".")
            .advise("Or ", Term.analysis("magnetic"), " with ", Term.setting("refine", true), ".");

    @Test
    void keysAndProceduresKeepTheirOwnNames() {
        assertThat(WARNING).hasToString("`g` is 0. Use component: 'WEAK'. Or hierarchy.magnetic with refine: true.");
    }

    @Test
    void adviceThatAUserCannotFollowIsLeftOutButTheFindingStays() {
        Vocabulary flags =
                term -> term.equals(Term.setting("component", "WEAK")) ? Optional.of("--weak") : Optional.empty();
        assertThat(WARNING.text(flags)).isEqualTo("`g` is 0. Use --weak.");
    }

    @Property(seed = "1", tries = 300)
    void countsAreGroupedAsTheFormatterGroupsThem(@ForAll long count) {
        assertThat(Amounts.count(count)).isEqualTo(String.format(Locale.ROOT, "%,d", count));
    }
}
