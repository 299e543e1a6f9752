/** What every analysis shares, whichever door it is called through: choosing the component, the memory estimate, timing, and the common columns. Start at {@link org.directedhierarchy.engine.Engine}. */
@NullMarked
package org.directedhierarchy.engine;

import org.jspecify.annotations.NullMarked;
