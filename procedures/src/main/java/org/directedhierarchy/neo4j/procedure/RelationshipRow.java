package org.directedhierarchy.neo4j.procedure;

import org.neo4j.graphdb.Node;

/** One edge, and how well it fits the hierarchy. */
public record RelationshipRow(Node source, Node target, double weight, double advance, double cost, boolean backward) {}
