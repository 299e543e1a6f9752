/** Boolean properties that single out some of the relationships. */
@NullMarked
package org.directedhierarchy.flag.internal;

import org.jspecify.annotations.NullMarked;
