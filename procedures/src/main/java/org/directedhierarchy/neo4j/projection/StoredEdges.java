package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The stored relationships of some types, among the nodes with some labels. */
public final class StoredEdges extends EdgeSource {

    private final List<String> labels;
    private final List<String> types;
    private final List<String> namedLabels;
    private final List<String> namedTypes;

    public StoredEdges(List<String> labels, List<String> types) {
        this.namedLabels = named(labels);
        this.namedTypes = named(types);
        this.labels = labels.contains(SubgraphKeys.ANY) ? List.of() : labels;
        this.types = types.contains(SubgraphKeys.ANY) ? List.of() : types;
    }

    /** The ids of the nodes with any of the labels, in rising order. Their memory is added to the reservation. */
    public static long[] nodeIds(Transaction transaction, List<String> labels, Reservation memory, Work work) {
        KnownNames.checkLabels(transaction, named(labels));
        NodeSet nodes = new NodeSet(memory);
        StoreReader.addNodes(transaction, labels, nodes, work);
        memory.add((long) Long.BYTES * nodes.size());
        return nodes.toArray();
    }

    @Override
    boolean hasStoredRelationships() {
        return true;
    }

    @Override
    void checkNames(Transaction transaction) {
        KnownNames.checkLabels(transaction, namedLabels);
        KnownNames.checkTypes(transaction, SubgraphKeys.RELATIONSHIP_TYPES, namedTypes);
    }

    @Override
    Stream<Relationship> relationships(Transaction transaction) {
        if (labels.isEmpty()) {
            return StoreReader.withAnyType(transaction, types);
        }
        return nodes(transaction)
                .flatMap(node -> node.getRelationships(Direction.OUTGOING).stream())
                .filter(found -> reaches(found, found.getEndNode()));
    }

    /** Whether a relationship is of the selection, as far as one of its ends shows. */
    boolean reaches(Relationship relationship, Node end) {
        return (types.isEmpty() || types.contains(relationship.getType().name()))
                && (labels.isEmpty() || labels.stream().map(Label::label).anyMatch(end::hasLabel));
    }

    @Override
    Stream<Node> nodes(Transaction transaction) {
        return labels.isEmpty() ? super.nodes(transaction) : StoreReader.withAnyLabel(transaction, labels);
    }

    @Override
    Reading plan(Transaction transaction) {
        StoreCounts counts = new StoreCounts(transaction);
        List<String> warnings = new ArrayList<>();
        long inStore = counts.relationships(List.of());
        long ofTypes = types.isEmpty() ? inStore : 0;
        for (String type : types) {
            ofTypes += warnIfNone(counts.relationships(List.of(type)), "relationship has the type", type, warnings);
        }
        long mostNodes = labels.isEmpty() ? Math.min(counts.nodes(List.of()), 2 * ofTypes) : 0;
        long fewestEdges = labels.isEmpty() ? ofTypes : 0;
        long outgoing = 0;
        long incoming = 0;
        for (String label : labels) {
            mostNodes += warnIfNone(counts.nodes(List.of(label)), "node has the label", label, warnings);
            long leaving = counts.outgoing(label, types);
            long entering = counts.incoming(label, types);
            // Two subsets of the same relationships must overlap by at least this much.
            fewestEdges = Math.max(fewestEdges, leaving + entering - ofTypes);
            outgoing += leaving;
            incoming += entering;
        }
        long mostEdges = labels.isEmpty() ? ofTypes : Math.min(ofTypes, Math.min(outgoing, incoming));
        StoreReader.Route route = StoreReader.cheapest(
                inStore,
                ofTypes,
                labels.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new StoreReader.Labelled(mostNodes, outgoing, incoming)));
        return new Reading(
                StoreCounts.canQuote(labels) && StoreCounts.canQuote(types) ? fewestEdges : 0,
                mostEdges,
                mostNodes,
                (collector, work) -> {
                    new StoreReader(transaction, labels, types, collector, work).read(route);
                    return Warnings.ofTexts(warnings);
                });
    }

    @Override
    String whyEmpty() {
        return "no relationship" + (types.isEmpty() ? "" : " of type " + Show.names(types))
                + (labels.isEmpty() ? " is in the database" : " has both its ends labelled " + Show.names(labels))
                + ". Check `nodeLabels` and `relationshipTypes`";
    }

    private static List<String> named(List<String> names) {
        return names.stream().filter(name -> !name.equals(SubgraphKeys.ANY)).toList();
    }

    private static long warnIfNone(long count, String subject, String name, List<String> warnings) {
        if (count == 0) {
            warnings.add("No " + subject + " " + Show.name(name) + " at present. Check that it is the name you mean.");
        }
        return count;
    }
}
