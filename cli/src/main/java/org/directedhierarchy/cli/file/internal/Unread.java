package org.directedhierarchy.cli.file.internal;

import java.util.function.Consumer;

/** The text that a reader passed over. It is read again on request, and never held. */
@FunctionalInterface
public interface Unread {
    Unread NOTHING = (lastLine, action) -> {};

    /**
     * One piece of it.
     *
     * @param place such as "column 3"
     * @param explained whether the user named the ends, and so knows of it
     */
    record Cell(int line, String place, String text, boolean explained) {}

    void forEachUpTo(int lastLine, Consumer<Cell> action);
}
