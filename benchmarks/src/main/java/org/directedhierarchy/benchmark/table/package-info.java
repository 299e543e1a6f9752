/** The tables that the benchmarks print. */
@NullMarked
package org.directedhierarchy.benchmark.table;

import org.jspecify.annotations.NullMarked;
