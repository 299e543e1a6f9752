/** The held-out test that tells a ladder from a cycle from neither. */
@NullMarked
package org.directedhierarchy.detect;

import org.jspecify.annotations.NullMarked;
