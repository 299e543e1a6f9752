/** Many networks in one command: by file, by group and through time. */
@NullMarked
package org.directedhierarchy.cli.many.internal;

import org.jspecify.annotations.NullMarked;
