/** What all readers share: a file's bytes and lines, the user's choices, and the edges being gathered. */
@NullMarked
package org.directedhierarchy.cli.file.internal;

import org.jspecify.annotations.NullMarked;
