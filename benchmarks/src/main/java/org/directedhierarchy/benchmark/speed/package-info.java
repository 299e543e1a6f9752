/** Time and memory of the engine and the command line, as ratios within one run. */
@NullMarked
package org.directedhierarchy.benchmark.speed;

import org.jspecify.annotations.NullMarked;
