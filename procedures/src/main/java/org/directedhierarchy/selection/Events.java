package org.directedhierarchy.selection;

/** Single relationships with their times, not merged, in any order. */
public interface Events {
    int size();

    /** A node of the graph, or −1 for one outside the analysed component. */
    int source(int event);

    /** Likewise. */
    int target(int event);

    double weight(int event);

    /** A Long, a Double, a LocalDate, a LocalDateTime or a ZonedDateTime. Times are all numbers, or all dates. */
    Object time(int event);

    /** The source's own id for it. */
    long id(int event);
}
