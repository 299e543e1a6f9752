package org.directedhierarchy.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.PropertyUse;
import org.directedhierarchy.message.Lists;
import org.directedhierarchy.message.Show;

/** What a network's nodes are called: by {@code captionProperty}, or by their id where they lack it. */
@API(status = INTERNAL)
public final class Captions {
    public static final Key<String> PROPERTY =
            Key.property("captionProperty", PropertyUse.readsNodes("captions")).orElse("name");

    private final Source source;
    private final Network network;
    private final String property;

    public Captions(Call call, Network network) {
        this.source = call.source();
        this.network = network;
        this.property = call.config().get(PROPERTY);
        if (call.config().isGiven(PROPERTY)) {
            source.checkProperty(PROPERTY, property);
        }
    }

    /** The caption of a node of the graph. */
    public String of(int node) {
        long id = network.nodeIds()[node];
        Object value = source.caption(id, property);
        if (value == null) {
            return "#" + id;
        }
        return Lists.of(value).isPresent() ? Show.value(value) : value.toString();
    }
}
