package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import org.directedhierarchy.linalg.Convergence;

/** An analysis's result, and how far it can be trusted. */
public record Outcome<R>(R result, Convergence convergence, List<String> warnings) {}
