/** What the user sees: messages, progress and exit codes. */
@NullMarked
package org.directedhierarchy.cli.terminal;

import org.jspecify.annotations.NullMarked;
