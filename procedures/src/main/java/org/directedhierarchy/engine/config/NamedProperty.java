package org.directedhierarchy.engine.config;

import java.util.List;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;

/** A property that a key of a call names, as given or by default. */
public record NamedProperty(String name, Term key, PropertyUse use) {
    /** Throws an {@link InputException} if a call would write a property that it reads, whoever stored the values. */
    public static void refuseOverwriting(List<NamedProperty> ofOneCall) {
        for (NamedProperty written : ofOneCall) {
            for (NamedProperty read : ofOneCall) {
                if (written.overwrites(read)) {
                    throw new InputException(Diagnostic.of(
                            "overwritesInput",
                            written.key,
                            " is " + Show.value(written.name) + ", which holds the " + read.use.contents() + " that ",
                            read.key,
                            (read.use.writes() ? " writes" : " reads") + ". Writing would erase the "
                                    + read.use.contents() + ". Set ",
                            written.key,
                            " to another name, or to false."));
                }
            }
        }
    }

    private boolean overwrites(NamedProperty other) {
        return use.writes()
                && !key.equals(other.key)
                && use.onNodes() == other.use.onNodes()
                && name.equals(other.name);
    }
}
