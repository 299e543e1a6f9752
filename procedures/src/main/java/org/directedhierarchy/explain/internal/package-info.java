/** Why a node has its level or rating. */
@NullMarked
package org.directedhierarchy.explain.internal;

import org.jspecify.annotations.NullMarked;
