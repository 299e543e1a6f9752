/** The serve command. */
@NullMarked
package org.directedhierarchy.cli.serve;

import org.jspecify.annotations.NullMarked;
