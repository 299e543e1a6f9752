/** Stopwatch, heap gauge, peers in other processes, and the tables that the benchmarks print. */
@NullMarked
package org.directedhierarchy.benchmark.measure;

import org.jspecify.annotations.NullMarked;
