/** Draws from the distribution of levels or ratings, and the ranks that nodes take in them. */
@NullMarked
package org.directedhierarchy.uncertainty.internal;

import org.jspecify.annotations.NullMarked;
