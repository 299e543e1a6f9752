/** Queues and selections that know nothing of graphs. */
@NullMarked
package org.directedhierarchy.collect.internal;

import org.jspecify.annotations.NullMarked;
