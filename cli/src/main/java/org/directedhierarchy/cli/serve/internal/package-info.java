/** Tells what {@code serve} loaded from what the user made. */
@NullMarked
package org.directedhierarchy.cli.serve.internal;

import org.jspecify.annotations.NullMarked;
