/** Which way an edge between two nodes would point, by their trophic levels. */
@NullMarked
package org.directedhierarchy.prediction;

import org.jspecify.annotations.NullMarked;
