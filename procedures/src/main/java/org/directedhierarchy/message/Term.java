package org.directedhierarchy.message;

/** Something in a message that each way into the product names differently. */
public sealed interface Term {
    /** A configuration key, such as {@code clusterCounts}. */
    static Term key(String name) {
        return new KeyName(name);
    }

    /** A key with a value: an enum constant, a flag or a number. */
    static Term setting(String key, Object value) {
        return new Setting(key, value);
    }

    /** An analysis, such as {@code detect}. */
    static Term analysis(String name) {
        return new AnalysisName(name);
    }

    /** See {@link #key}. */
    record KeyName(String name) implements Term {}

    /** See {@link #setting}. */
    record Setting(String key, Object value) implements Term {}

    /** See {@link #analysis}. */
    record AnalysisName(String name) implements Term {}
}
