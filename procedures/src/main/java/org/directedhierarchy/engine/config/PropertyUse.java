package org.directedhierarchy.engine.config;

/**
 * What a call does with the properties that a key names. To write includes to clear.
 *
 * @param contents what they hold, as a plural for messages
 */
public record PropertyUse(boolean onNodes, boolean writes, String contents) {
    public static final PropertyUse WRITES_NODES = new PropertyUse(true, true, "results");
    public static final PropertyUse WRITES_RELATIONSHIPS = new PropertyUse(false, true, "results");

    public static PropertyUse readsNodes(String contents) {
        return new PropertyUse(true, false, contents);
    }

    public static PropertyUse readsRelationships(String contents) {
        return new PropertyUse(false, false, contents);
    }
}
