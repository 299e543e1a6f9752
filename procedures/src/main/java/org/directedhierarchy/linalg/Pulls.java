package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import org.apiguardian.api.API;
import org.directedhierarchy.linalg.internal.eigen.EntryScales;
import org.directedhierarchy.work.Work;

/** How hard each entry of a vector is pulled by its neighbours: the scale on which that entry is right or wrong. */
@API(status = INTERNAL)
public final class Pulls {
    private final BitSet phaseless;

    private Pulls(BitSet phaseless) {
        this.phaseless = phaseless;
    }

    /** The scratch vector, of the same length, is overwritten. */
    public static Pulls of(MagneticMatrix matrix, double[] vector, double[] scratch, Work work) {
        return new Pulls(EntryScales.of(matrix.entries, vector, scratch, work).phaseless());
    }

    /** The nodes whose neighbours' pulls cancel, and those that only such nodes join to the rest. */
    public BitSet phaseless() {
        return phaseless;
    }
}
