package org.directedhierarchy.trophic;

/** Whether self-loops count in the incoherence. They never move a level. */
public enum SelfLoops {
    DROP,
    KEEP
}
