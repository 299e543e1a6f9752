package org.directedhierarchy.generate;

/** What is planted in a sparse random network. */
public enum PlantedStructure {
    /** Edges run from each group to the next. */
    LINEAR,
    /** And from the last group to the first. */
    PERIODIC,
    /** Every edge joins random nodes. */
    NONE
}
