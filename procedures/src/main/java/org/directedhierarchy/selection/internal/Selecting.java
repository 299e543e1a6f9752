package org.directedhierarchy.selection.internal;

import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** A source that applies the {@link Criteria}, and can say more of its last reading than the graph does. */
public interface Selecting {
    Coverage coverage();

    /**
     * The relationships behind the selected graph, if {@link EventKeys#IN_TIME_ORDER} asked for them. Their ends are
     * indices into {@link #eventNodeIds}.
     */
    Events events();

    /** The source's id of each node of the selected graph, before a component is taken. */
    long[] eventNodeIds();

    /** The id of a node as this door's callers give one in a key. Throws an {@link InputException} if it is none. */
    long idOf(@Nullable Object node, Term key);
}
