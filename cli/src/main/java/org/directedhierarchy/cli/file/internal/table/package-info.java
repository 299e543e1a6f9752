/** Cuts a text or a workbook into rows and cells. */
@NullMarked
package org.directedhierarchy.cli.file.internal.table;

import org.jspecify.annotations.NullMarked;
