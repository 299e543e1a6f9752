/** Whether a ladder is more than its nodes' degrees. */
@NullMarked
package org.directedhierarchy.degrees;

import org.jspecify.annotations.NullMarked;
