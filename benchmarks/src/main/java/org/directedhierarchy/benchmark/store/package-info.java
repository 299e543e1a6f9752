/** Time and memory through Cypher, in a real store. */
@NullMarked
package org.directedhierarchy.benchmark.store;

import org.jspecify.annotations.NullMarked;
