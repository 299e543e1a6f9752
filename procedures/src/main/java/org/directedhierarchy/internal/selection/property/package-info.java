/** The properties that keys name, and what a call does with them. */
@NullMarked
package org.directedhierarchy.internal.selection.property;

import org.jspecify.annotations.NullMarked;
