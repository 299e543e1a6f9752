/** The {@code order} command. */
@NullMarked
package org.directedhierarchy.cli.order;

import org.jspecify.annotations.NullMarked;
