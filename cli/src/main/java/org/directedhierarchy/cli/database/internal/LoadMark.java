package org.directedhierarchy.cli.database.internal;

/** Marks a node or relationship as loaded from a file. The mark is its own id, so that a user's copy of it is not marked. */
public final class LoadMark {
    private LoadMark() {}

    /** Cypher that sets the mark after SET, and tests it after WHERE. */
    public static String on(String variable) {
        return variable + ".hierarchyLoadId = id(" + variable + ")";
    }
}
