/** How often detect and compare name the structure that was planted. */
@NullMarked
package org.directedhierarchy.benchmark.accuracy;

import org.jspecify.annotations.NullMarked;
