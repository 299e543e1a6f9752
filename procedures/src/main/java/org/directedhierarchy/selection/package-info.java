/** What a source knows of a network beyond its merged graph. */
@NullMarked
package org.directedhierarchy.selection;

import org.jspecify.annotations.NullMarked;
