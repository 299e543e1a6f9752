package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.directedhierarchy.work.Reservation;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * What an edge was read from, as one number: a relationship's id, a node's below −1, or above every id a path. Paths
 * are kept only for a caller that asks for them. Otherwise a path goes by its event.
 */
public final class Origins {
    public static final long NONE = -1;

    private static final long FIRST_PATH = 1L << 62;
    private static final int PAGE = 1_024;

    private final Transaction transaction;
    private @Nullable Reservation memory;

    /** Each path is its event, and then its relationships. */
    private final List<long[]> pages = new ArrayList<>();

    private int pathCount;

    Origins(Transaction transaction) {
        this.transaction = transaction;
    }

    /** A virtual node or relationship is not stored, and has none. */
    public static long of(@Nullable Entity event) {
        if (event == null || Entities.id(event) < 0) {
            return NONE;
        }
        return event instanceof Node ? NONE - 1 - Entities.id(event) : Entities.id(event);
    }

    /** Whether it can be that of a node or a relationship, or none. */
    static boolean isSingle(long origin) {
        return origin < FIRST_PATH && origin > -FIRST_PATH;
    }

    void keepPaths(Reservation held) {
        memory = held;
    }

    /** Takes the nodes and relationships of a match in turn. */
    long ofPath(Entity[] path) {
        long event = of(path[path.length / 2]);
        if (memory == null) {
            return event;
        }
        int width = 1 + path.length / 2;
        if (pathCount == pages.size() * PAGE) {
            memory.add((long) Long.BYTES * width * PAGE);
            pages.add(new long[width * PAGE]);
        }
        long[] page = pages.get(pathCount / PAGE);
        int start = pathCount % PAGE * width;
        page[start] = event;
        for (int step = 1; step < width; step++) {
            page[start + step] = Entities.id(path[2 * step - 1]);
        }
        return FIRST_PATH + pathCount++;
    }

    /** The room of the latest path is used again, if it was left out. */
    void forget(long origin) {
        pathCount -= pathCount > 0 && origin == FIRST_PATH + pathCount - 1 ? 1 : 0;
    }

    /** The node or relationship that holds the edge's properties, unless it has been deleted. */
    public Optional<? extends Entity> event(long origin) {
        long own = origin < FIRST_PATH ? origin : path(origin)[0];
        if (own == NONE) {
            return Optional.empty();
        }
        return own < NONE ? Entities.node(transaction, NONE - 1 - own) : Entities.relationship(transaction, own);
    }

    /** Those of the edges that still exist, each path's in its order. */
    public List<Relationship> relationships(long[] origins) {
        return LongStream.of(origins)
                .flatMap(origin -> origin < FIRST_PATH
                        ? LongStream.of(origin).filter(id -> id > NONE)
                        : LongStream.of(path(origin)).skip(1))
                .boxed()
                .flatMap(id -> Entities.relationship(transaction, id).stream())
                .toList();
    }

    /** Their events that are nodes. */
    public List<Node> eventNodes(long[] origins) {
        return LongStream.of(origins)
                .filter(origin -> origin < NONE || origin >= FIRST_PATH)
                .boxed()
                .flatMap(origin -> event(origin).stream())
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .distinct()
                .toList();
    }

    private long[] path(long origin) {
        int path = (int) (origin - FIRST_PATH);
        long[] page = pages.get(path / PAGE);
        int width = page.length / PAGE;
        return Arrays.copyOfRange(page, path % PAGE * width, (path % PAGE + 1) * width);
    }
}
