/** Immutable directed graphs on primitive arrays, and their components. */
@NullMarked
package org.directedhierarchy.graph;

import org.jspecify.annotations.NullMarked;
