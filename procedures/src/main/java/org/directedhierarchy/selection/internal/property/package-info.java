/** The properties that keys name, and what a call does with them. */
@NullMarked
package org.directedhierarchy.selection.internal.property;

import org.jspecify.annotations.NullMarked;
