/** The answer to {@code --explain}. */
@NullMarked
package org.directedhierarchy.cli.explain.internal;

import org.jspecify.annotations.NullMarked;
