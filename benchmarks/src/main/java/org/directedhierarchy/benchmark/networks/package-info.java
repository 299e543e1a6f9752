/** The networks that are measured. */
@NullMarked
package org.directedhierarchy.benchmark.networks;

import org.jspecify.annotations.NullMarked;
