/** The procedures that redo the paper: its comparison, likelihoods, embeddings and lattices. */
@NullMarked
package org.directedhierarchy.neo4j.procedure.paper;

import org.jspecify.annotations.NullMarked;
