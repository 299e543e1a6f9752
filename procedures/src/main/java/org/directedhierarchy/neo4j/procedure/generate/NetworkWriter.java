package org.directedhierarchy.neo4j.procedure.generate;

import java.util.Map;
import java.util.function.IntFunction;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Creates a generated network's nodes and relationships. */
record NetworkWriter(Transaction transaction, Work work) {
    private static final int TRANSACTION_BYTES_PER_NODE = 2_800;
    private static final int TRANSACTION_BYTES_PER_RELATIONSHIP = 700;
    private static final int TRANSACTION_BYTES_PER_WEIGHT = 800;

    /** Roughly what Neo4j holds for such a network while it commits, which is twice what it holds before. */
    static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        return TRANSACTION_BYTES_PER_NODE * nodeCount
                + (TRANSACTION_BYTES_PER_RELATIONSHIP + (weighted ? TRANSACTION_BYTES_PER_WEIGHT : 0)) * edgeCount;
    }

    Node[] createNodes(String label, int count, IntFunction<Map<String, Object>> properties) {
        work.phase("creating nodes");
        Node[] nodes = new Node[count];
        for (int index = 0; index < count; index++) {
            reportProgress(index, count);
            nodes[index] = transaction.createNode(Label.label(label));
            properties.apply(index).forEach(nodes[index]::setProperty);
        }
        return nodes;
    }

    /** Joins the nodes as the graph does, with each weight in the property if there is one. */
    void createRelationships(Node[] nodes, Digraph graph, String typeName, @Nullable String weightProperty) {
        work.phase("creating relationships");
        RelationshipType type = RelationshipType.withName(typeName);
        for (int node = 0; node < nodes.length; node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                reportProgress(edge, graph.edgeCount());
                Relationship relationship = nodes[node].createRelationshipTo(nodes[graph.target(edge)], type);
                if (weightProperty != null) {
                    relationship.setProperty(weightProperty, graph.weight(edge));
                }
            }
        }
    }

    private void reportProgress(int done, int total) {
        if (done % 256 == 0) {
            work.progress((double) done / total);
        }
    }
}
