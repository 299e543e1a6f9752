/** Conditions on a property. They mean what they would in Cypher, but are parsed here and never run as a query. */
@NullMarked
package org.directedhierarchy.selection.internal.condition;

import org.jspecify.annotations.NullMarked;
