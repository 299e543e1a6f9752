/** Ratings from contests, pulled towards the mean as far as luck may explain the results. */
@NullMarked
package org.directedhierarchy.ranking.internal;

import org.jspecify.annotations.NullMarked;
