/** Benchmarks, run by hand beside the SciPy baseline. */
@NullMarked
package org.directedhierarchy.benchmark;

import org.jspecify.annotations.NullMarked;
