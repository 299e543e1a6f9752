package org.directedhierarchy.neo4j.procedure;

import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.message.Lists;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.neo4j.projection.KnownNames;
import org.directedhierarchy.neo4j.projection.Network;
import org.neo4j.graphdb.NotFoundException;

/** What a network's nodes are called: by {@code captionProperty}, or by their id where they lack it. */
final class Captions {
    static final Key<String> PROPERTY = Key.of("captionProperty", Types.name()).orElse("name");

    private final Call call;
    private final Network network;
    private final String property;

    Captions(Call call, Network network) {
        this.call = call;
        this.network = network;
        this.property = call.config().get(PROPERTY);
        if (call.config().isGiven(PROPERTY)) {
            KnownNames.checkProperty(call.transaction(), PROPERTY.name(), property);
        }
    }

    /** The caption of a node of the graph. */
    String of(int index) {
        long id = network.nodeIds()[index];
        try {
            return call.node(id)
                    .map(node -> node.getProperty(property, null))
                    .map(value -> Lists.of(value).isPresent() ? Show.value(value) : value.toString())
                    .orElse("#" + id);
        } catch (NotFoundException deleted) {
            return "#" + id;
        }
    }
}
