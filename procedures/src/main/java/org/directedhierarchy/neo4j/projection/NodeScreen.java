package org.directedhierarchy.neo4j.projection;

import java.util.BitSet;
import java.util.List;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.Filter;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** The {@code nodeFilter}, which reads each node once, when a relationship first leads to it. */
final class NodeScreen {
    private final Transaction transaction;
    private final NodeSet nodes;
    private final Filter filter;
    private final boolean keepsAll;
    private final BitSet tested = new BitSet();
    private final BitSet passed = new BitSet();

    NodeScreen(Transaction transaction, NodeSet nodes, List<Condition> conditions) {
        this.transaction = transaction;
        this.nodes = nodes;
        this.filter = new Filter(conditions, SelectionKeys.NODE_FILTER.term(), "node");
        this.keepsAll = conditions.isEmpty();
    }

    /** Takes places in the {@link NodeSet}. */
    boolean keepsBoth(int source, int target) {
        if (keepsAll) {
            return true;
        }
        test(source);
        test(target);
        return passed.get(source) && passed.get(target);
    }

    boolean keeps(int place) {
        return keepsBoth(place, place);
    }

    Warnings finish() {
        return filter.finish();
    }

    private void test(int place) {
        if (tested.get(place)) {
            return;
        }
        tested.set(place);
        try {
            Entities.node(transaction, nodes.idOf(place))
                    .filter(node -> filter.keeps(new StoredSubject(node)))
                    .ifPresent(node -> passed.set(place));
        } catch (NotFoundException deleted) {
            // Its relationships have gone with it.
        }
    }
}
