package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The selected stored relationships in rising order of id, and the edge that each was merged into. */
public final class RelationshipIndex {
    /** The edge of a self-loop, of a relationship of weight 0, and of one outside the component. */
    public static final int NO_EDGE = -1;

    static final RelationshipIndex EMPTY = new RelationshipIndex(new long[0], new int[0], 0);

    private static final int END = -1;

    private final long[] ids;
    private final int[] edges;

    // A linked list of places for each edge.
    private final int[] firstPlace;
    private final int[] nextPlace;

    RelationshipIndex(long[] ids, int[] edges, int edgeCount) {
        this.ids = ids;
        this.edges = edges;
        firstPlace = new int[edgeCount];
        nextPlace = new int[ids.length];
        Arrays.fill(firstPlace, END);
        for (int place = ids.length - 1; place >= 0; place--) {
            if (edges[place] != NO_EDGE) {
                nextPlace[place] = firstPlace[edges[place]];
                firstPlace[edges[place]] = place;
            }
        }
    }

    /** The heap of the index, with the log that it is made from. */
    public static long bytes(long relationshipCount) {
        return RelationshipLog.bytes(relationshipCount) + (Long.BYTES + 3 * Integer.BYTES) * relationshipCount;
    }

    public int size() {
        return ids.length;
    }

    public long id(int place) {
        return ids[place];
    }

    public int edge(int place) {
        return edges[place];
    }

    /** An edge's relationships that still exist. */
    public List<Relationship> of(int edge, Transaction transaction) {
        List<Relationship> merged = new ArrayList<>(1);
        for (int place = ids.length == 0 ? END : firstPlace[edge]; place != END; place = nextPlace[place]) {
            Entities.relationship(transaction, ids[place]).ifPresent(merged::add);
        }
        return merged;
    }
}
