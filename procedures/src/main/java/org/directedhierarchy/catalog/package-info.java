/** The one list of the analyses. */
@NullMarked
package org.directedhierarchy.catalog;

import org.jspecify.annotations.NullMarked;
