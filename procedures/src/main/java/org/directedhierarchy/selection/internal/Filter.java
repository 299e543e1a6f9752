package org.directedhierarchy.selection.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.directedhierarchy.work.InputException;

/** Tests nodes or relationships against conditions, and notices a condition that cannot be what was meant. */
public final class Filter {
    /** How many subjects are asked for their properties, for the advice on a misspelt one. */
    public static final int MOST_SAMPLED = 1_000;

    private final List<Condition> conditions;
    private final Term key;
    private final String noun;
    private final boolean[] found;
    private final long[] ofAnotherType;
    private final Set<String> otherNames = new HashSet<>();
    private long tested;

    /** The noun is what it tests, such as "relationship". */
    public Filter(List<Condition> conditions, Term key, String noun) {
        this.conditions = conditions;
        this.key = key;
        this.noun = noun;
        this.found = new boolean[conditions.size()];
        this.ofAnotherType = new long[conditions.size()];
    }

    /** The finding that no selected subject has a property. */
    public static Diagnostic lacking(String noun, String property, Term key, Set<String> otherNames) {
        return Diagnostic.of(
                "unknownProperty",
                "No selected " + noun + " has the property " + Show.name(property) + " in ",
                key,
                ". " + advice(property, otherNames));
    }

    public static String advice(String property, Set<String> otherNames) {
        return otherNames.isEmpty() ? "Those looked at have no properties." : Nearest.advice(property, otherNames);
    }

    public boolean keeps(Subject subject) {
        boolean keeps = true;
        boolean allFound = true;
        for (int index = 0; index < found.length; index++) {
            if (keeps || !found[index]) {
                Condition condition = conditions.get(index);
                Object value = subject.property(condition.property());
                if (value != null) {
                    found[index] = true;
                    ofAnotherType[index] += condition.isOfAnotherType(value) ? 1 : 0;
                }
                keeps &= condition.holds(value);
                allFound &= found[index];
            }
        }
        if (tested++ < MOST_SAMPLED && !allFound) {
            otherNames.addAll(subject.propertyNames());
        }
        return keeps;
    }

    /** Throws an {@link InputException} for a property that none of the subjects had. */
    public Warnings finish() {
        Warnings warnings = Warnings.NONE;
        for (int index = 0; index < found.length; index++) {
            Condition condition = conditions.get(index);
            String property = Show.name(condition.property());
            if (tested > 0 && !found[index]) {
                throw new InputException(lacking(noun, condition.property(), key, otherNames));
            }
            if (ofAnotherType[index] > 0) {
                warnings = warnings.and(Diagnostic.of(
                        "otherType",
                        "On " + Amounts.count(ofAnotherType[index], noun) + ", " + property
                                + " is of another type than in " + Show.name(condition.text())
                                + ", and so neither equal, less nor greater. Check ",
                        key,
                        " against what is stored: text is no number, and no date."));
            }
        }
        return warnings;
    }
}
