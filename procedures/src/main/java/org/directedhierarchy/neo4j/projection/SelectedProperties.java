package org.directedhierarchy.neo4j.projection;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.NamedProperty;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.selection.internal.Filter;
import org.directedhierarchy.work.InputException;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Transaction;

/** Checks the properties that a call reads. Its advice comes from the selection, and not from the rest of the database. */
public record SelectedProperties(Transaction transaction, Config config) {
    /** Throws an {@link InputException} if one of the keys names a property that the database has never held. */
    void checkKnown(Key<?>... keys) {
        for (NamedProperty property : config.properties()) {
            if (Stream.of(keys).map(Key::term).anyMatch(property.key()::equals)
                    && !KnownNames.names(transaction.getAllPropertyKeys(), name -> name)
                            .contains(property.name())) {
                throw new InputException(Diagnostic.of(
                        "input",
                        "Unknown property " + Show.name(property.name()) + " in ",
                        property.key(),
                        ". " + Filter.advice(property.name(), sampledNames(property))));
            }
        }
    }

    /** A finding for each property that is read and that nothing selected has. It may read the whole selection. */
    public List<Diagnostic> lacking() {
        return config.properties().stream()
                .filter(property -> !property.use().writes() && isLacking(property))
                .map(property -> Filter.lacking(
                        property.use().onNodes() ? "node" : "relationship",
                        property.name(),
                        property.key(),
                        sampledNames(property)))
                .toList();
    }

    /** An empty selection lacks nothing yet. */
    private boolean isLacking(NamedProperty property) {
        try (Stream<? extends Entity> any = holders(property);
                Stream<? extends Entity> all = holders(property)) {
            return any.findAny().isPresent() && all.noneMatch(holder -> Entities.has(holder, property.name()));
        }
    }

    private Set<String> sampledNames(NamedProperty property) {
        try (Stream<? extends Entity> holders = holders(property)) {
            return holders.limit(Filter.MOST_SAMPLED)
                    .flatMap(holder -> new StoredSubject(holder).propertyNames().stream())
                    .collect(Collectors.toSet());
        }
    }

    private Stream<? extends Entity> holders(NamedProperty property) {
        EdgeSource source = EdgeSource.of(config);
        return property.use().onNodes() ? source.nodes(transaction) : source.relationships(transaction);
    }
}
