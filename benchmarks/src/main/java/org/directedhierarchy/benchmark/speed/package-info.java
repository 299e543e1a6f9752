/** Time and memory, as ratios within one run. */
@NullMarked
package org.directedhierarchy.benchmark.speed;

import org.jspecify.annotations.NullMarked;
