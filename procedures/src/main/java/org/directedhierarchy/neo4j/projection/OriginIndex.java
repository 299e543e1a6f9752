package org.directedhierarchy.neo4j.projection;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.directedhierarchy.work.Work;

/** The selected {@link Origins} in rising order, and the edges that they were merged into. An event can be in several. */
public final class OriginIndex {
    /** The edge of a self-loop, of a relationship of weight 0, and of one outside the component. */
    static final int NO_EDGE = -1;

    static final OriginIndex EMPTY = new OriginIndex(new long[0], new long[0], 0);

    private static final int END = -1;

    private final long[] origins;

    /** Each is a place among the origins and then an edge, in rising order. */
    private final long[] links;

    // A linked list of links for each edge.
    private final int[] firstLink;
    private final int[] nextLink;

    /** Is shown an origin, and the first of its edges that passed a test, or a negative number. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long origin, int edge);
    }

    OriginIndex(long[] origins, long[] links, int edgeCount) {
        this.origins = origins;
        this.links = links;
        firstLink = new int[edgeCount];
        nextLink = new int[links.length];
        Arrays.fill(firstLink, END);
        for (int link = links.length - 1; link >= 0; link--) {
            int edge = (int) links[link];
            if (edge != NO_EDGE) {
                nextLink[link] = firstLink[edge];
                firstLink[edge] = link;
            }
        }
    }

    /** The heap of the index, with the log that it is made from. */
    public static long bytes(long count) {
        return ((OriginLog.ENTRY + 2L) * Long.BYTES + 2 * Integer.BYTES) * count;
    }

    public int size() {
        return origins.length;
    }

    public void forEach(IntPredicate isWanted, Work work, Visitor visitor) {
        for (int place = 0, link = 0; place < origins.length; place++) {
            if (place % 256 == 0) {
                work.progress((double) place / origins.length);
            }
            int found = NO_EDGE;
            for (; link < links.length && links[link] >>> Integer.SIZE == place; link++) {
                int edge = (int) links[link];
                found = found == NO_EDGE && edge != NO_EDGE && isWanted.test(edge) ? edge : found;
            }
            visitor.visit(origins[place], found);
        }
    }

    public long[] of(int edge) {
        return IntStream.iterate(links.length == 0 ? END : firstLink[edge], link -> link != END, link -> nextLink[link])
                .mapToLong(link -> origins[(int) (links[link] >>> Integer.SIZE)])
                .toArray();
    }
}
