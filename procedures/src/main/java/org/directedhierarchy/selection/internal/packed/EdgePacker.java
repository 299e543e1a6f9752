package org.directedhierarchy.selection.internal.packed;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;

/** Writes {@link PackedEdges}, and asks for memory before it takes it. */
public final class EdgePacker {
    private static final int LONGEST_EDGE = 128;
    private static final int MOST_BYTES = Integer.MAX_VALUE - 2 * LONGEST_EDGE;

    private final LongConsumer memory;
    private final Map<ZoneId, Integer> zones = new HashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(PackedEdges.HEADER_BYTES).position(PackedEdges.HEADER_BYTES);
    private int count;
    private int fields;

    /** It tells the consumer of bytes that it will take, or as a negative number of those that it has let go. */
    public EdgePacker(LongConsumer memory) {
        this.memory = memory;
        memory.accept(buffer.capacity());
    }

    /** Takes the fields that the row's map had, with a value or without. */
    @SuppressWarnings("EnumOrdinal") // The format has a version.
    public void add(PackedEdges.Edge edge, int givenFields) {
        if (buffer.remaining() < LONGEST_EDGE) {
            if (buffer.position() > MOST_BYTES - LONGEST_EDGE) {
                throw new InputException(
                        "The network is past the limit of 2 GB. Select it by `pattern` or by labels, or gather fewer rows.");
            }
            resize((int) Math.min(MOST_BYTES, 3L * buffer.position() / 2 + 2 * LONGEST_EDGE));
        }
        Time time = edge.time();
        count++;
        fields |= givenFields;
        buffer.put((byte) ((edge.weight() == null ? 0 : PackedEdges.WEIGHT)
                | (time == null ? 0 : PackedEdges.TIME | time.kind().ordinal() << 4)
                | (edge.draw() ? PackedEdges.DRAW : 0)
                | (edge.event() == -1 ? 0 : PackedEdges.EVENT)));
        whole(edge.source());
        whole(edge.target());
        if (edge.weight() != null) {
            buffer.putDouble(edge.weight());
        }
        if (time != null) {
            time(time);
        }
        if (edge.event() != -1) {
            whole(edge.event());
        }
    }

    /** It may be asked more than once. */
    public byte[] bytes(int database) {
        if (buffer.hasRemaining()) {
            resize(buffer.position());
        }
        return buffer.putInt(0, PackedEdges.MAGIC)
                .putInt(PackedEdges.DATABASE_AT, database)
                .putInt(PackedEdges.COUNT_AT, count)
                .put(PackedEdges.FIELDS_AT, (byte) fields)
                .putInt(PackedEdges.CHECKSUM_AT, PackedEdges.checksum(buffer.array()))
                .array();
    }

    private void resize(int capacity) {
        memory.accept(capacity);
        int before = buffer.capacity();
        buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), capacity)).position(buffer.position());
        memory.accept(-before);
    }

    private void time(Time time) {
        if (time.kind() == Time.Kind.FLOAT) {
            buffer.putDouble(time.major());
        } else {
            whole((long) time.major());
        }
        whole(time.minor());
        if (time.kind() == Time.Kind.DATETIME) {
            Integer known = zones.putIfAbsent(time.zone(), zones.size());
            whole(known == null ? zones.size() - 1 : known);
            if (known == null) {
                byte[] name = time.zone().getId().getBytes(StandardCharsets.US_ASCII);
                buffer.put((byte) name.length).put(name);
            }
        }
    }

    private void whole(long number) {
        long bits = (number << 1) ^ (number >> (Long.SIZE - 1));
        for (; (bits & ~Byte.MAX_VALUE) != 0; bits >>>= Byte.SIZE - 1) {
            buffer.put((byte) (bits | Byte.MIN_VALUE));
        }
        buffer.put((byte) bits);
    }
}
