/** Schedules: nodes that say what to run and when, and the extension that runs them. */
@NullMarked
package org.directedhierarchy.neo4j.schedule;

import org.jspecify.annotations.NullMarked;
