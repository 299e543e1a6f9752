package org.directedhierarchy.linalg.internal.matrix;

/** A {@link LowerTriangle}, or its transpose. Either carries values from one end of an entry to the other. */
public enum Half {
    LOWER(0, LowerTriangle.ROW_SHIFT),
    UPPER(LowerTriangle.ROW_SHIFT, 0);

    private final int sourceShift;
    private final int targetShift;

    Half(int sourceShift, int targetShift) {
        this.sourceShift = sourceShift;
        this.targetShift = targetShift;
    }

    /** Its low bits are the place within a band that is read. */
    int source(int entry) {
        return entry >>> sourceShift;
    }

    /** Its low bits are the place within a band that is added to. */
    int target(int entry) {
        return entry >>> targetShift;
    }
}
