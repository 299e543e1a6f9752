/** Seeded random networks with a known structure. */
@NullMarked
package org.directedhierarchy.generate;

import org.jspecify.annotations.NullMarked;
