package org.directedhierarchy.selection.internal;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;

/** Single relationships with their times, not merged. They grow a page at a time, which is reserved first and never copied. */
public final class Events {
    private static final int PAGE_BITS = 10;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final Time.Kind[] KINDS = Time.Kind.values();

    // The words of one event, which lie together.
    private static final int ENDS = 0;
    private static final int WEIGHT = 1;
    private static final int ID = 2;
    private static final int MAJOR = 3;
    private static final int FORM_AND_MINOR = 4;
    private static final int WORDS = 5;

    private final Reservation memory;

    // A time's form is its kind and the number of its zone, as one int.
    private final List<ZoneId> zones = new ArrayList<>();
    private final Map<ZoneId, Integer> zoneNumbers = new HashMap<>();

    private long[][] pages = new long[1][];
    private int capacity;
    private int size;

    Events(Reservation memory) {
        this.memory = memory;
    }

    /** With the most room that growing leaves unused. */
    public static long bytes(long count) {
        return count == 0 ? 0 : (long) WORDS * Long.BYTES * (count + PAGE_SIZE);
    }

    public int size() {
        return size;
    }

    public int source(int event) {
        return (int) (word(event, ENDS) >> Integer.SIZE);
    }

    public int target(int event) {
        return (int) word(event, ENDS);
    }

    public double weight(int event) {
        return Double.longBitsToDouble(word(event, WEIGHT));
    }

    public Time time(int event) {
        int form = (int) (word(event, FORM_AND_MINOR) >> Integer.SIZE);
        return new Time(KINDS[form % KINDS.length], major(event), minor(event), zones.get(form / KINDS.length));
    }

    /** The source's own id of the relationship, which is negative if it is not stored. */
    public long id(int event) {
        return word(event, ID);
    }

    /** The events by rising time, and in the order of their reading among equal times. */
    public int[] inTimeOrder(Work work) {
        int[] order = IntStream.range(0, size).toArray();
        boolean sorted = true;
        boolean anyMinor = false;
        for (int event = 0; event < size; event++) {
            sorted &= event == 0 || major(event - 1) <= major(event);
            anyMinor |= minor(event) != 0;
        }
        if (anyMinor) {
            order = sortedBy(order, this::minor, work);
        }
        // Adding zero makes one key of 0.0 and -0.0.
        return sorted && !anyMinor ? order : sortedBy(order, event -> major(event) + 0.0, work);
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves this object.
    void add(int source, int target, double weight, Time time, long id) {
        if (size == capacity) {
            addPage();
        }
        long[] page = page(size);
        int first = firstWord(size++);
        page[first + ENDS] = pack(source, target);
        page[first + WEIGHT] = Double.doubleToRawLongBits(weight);
        page[first + ID] = id;
        page[first + MAJOR] = Double.doubleToRawLongBits(time.major());
        int zone = zoneNumbers.computeIfAbsent(time.zone(), added -> {
            zones.add(added);
            return zones.size() - 1;
        });
        page[first + FORM_AND_MINOR] = pack(zone * KINDS.length + time.kind().ordinal(), time.minor());
    }

    /** Keeps the events that pass, in their order. The room of the others is used again. */
    void retain(IntPredicate test) {
        int kept = 0;
        for (int event = 0; event < size; event++) {
            if (test.test(event)) {
                if (kept < event) {
                    System.arraycopy(page(event), firstWord(event), page(kept), firstWord(kept), WORDS);
                }
                kept++;
            }
        }
        size = kept;
    }

    void renumber(IntUnaryOperator newNumber) {
        for (int event = 0; event < size; event++) {
            page(event)[firstWord(event) + ENDS] =
                    pack(newNumber.applyAsInt(source(event)), newNumber.applyAsInt(target(event)));
        }
    }

    private void addPage() {
        GrowingGraph.checkLimit(capacity);
        memory.add((long) WORDS * Long.BYTES * PAGE_SIZE);
        int number = capacity >> PAGE_BITS;
        if (number == pages.length) {
            pages = Arrays.copyOf(pages, 2 * number);
        }
        pages[number] = new long[WORDS * PAGE_SIZE];
        capacity += PAGE_SIZE;
    }

    private double major(int event) {
        return Double.longBitsToDouble(word(event, MAJOR));
    }

    private int minor(int event) {
        return (int) word(event, FORM_AND_MINOR);
    }

    private long word(int event, int field) {
        return page(event)[firstWord(event) + field];
    }

    private long[] page(int event) {
        return pages[event >> PAGE_BITS];
    }

    private static int firstWord(int event) {
        return WORDS * (event & (PAGE_SIZE - 1));
    }

    private static long pack(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    private static int[] sortedBy(int[] events, IntToDoubleFunction key, Work work) {
        int[] order = Order.by(IntStream.of(events).mapToDouble(key).toArray(), work);
        Arrays.setAll(order, place -> events[order[place]]);
        return order;
    }
}
