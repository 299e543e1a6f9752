package org.directedhierarchy.selection.internal.packed;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code hierarchy.network}: a header, and then each edge as a tag byte and the fields that the tag names.
 * Whole numbers take 7 bits a byte. It comes from the caller, so nothing in it is trusted.
 */
public final class PackedEdges {
    public static final int WEIGHT = 1;
    public static final int TIME = 2;
    public static final int DRAW = 4;
    static final int EVENT = 8;

    static final int MAGIC = 0x44484E01;

    // The header. The checksum covers all that follows it.
    static final int CHECKSUM_AT = 4;
    static final int DATABASE_AT = 8;
    static final int COUNT_AT = 12;
    static final int FIELDS_AT = 16;
    static final int HEADER_BYTES = 17;

    private static final Time.Kind[] KINDS = Time.Kind.values();

    private final byte[] bytes;

    /**
     * One row.
     *
     * @param event as the door numbers it, or −1 for none
     */
    public record Edge(
            long source,
            long target,
            @Nullable Double weight,
            @Nullable Time time,
            boolean draw,
            long event) {}

    /** Takes bytes that have passed {@link #check}. */
    public PackedEdges(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Throws an {@link InputException} unless the bytes are as the function made them. */
    public static byte[] check(byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER_BYTES
                || header.getInt(0) != MAGIC
                || header.getInt(CHECKSUM_AT) != checksum(bytes)
                || Integer.toUnsignedLong(header.getInt(COUNT_AT)) > bytes.length / 3) {
            throw refusal("is damaged, or was not made by this version of hierarchy.network");
        }
        return bytes;
    }

    public static InputException refusal(String fault) {
        return new InputException("The value of `network` " + fault + ". Make it again, and pass it on as it is.");
    }

    public int size() {
        return ByteBuffer.wrap(bytes).getInt(COUNT_AT);
    }

    /** Whether any row's map had this entry. */
    public boolean has(int field) {
        return (bytes[FIELDS_AT] & field) != 0;
    }

    /** A hash of the database's id. */
    public int database() {
        return ByteBuffer.wrap(bytes).getInt(DATABASE_AT);
    }

    public void forEach(Consumer<Edge> action) {
        ByteBuffer rest = ByteBuffer.wrap(bytes).position(HEADER_BYTES);
        List<ZoneId> zones = new ArrayList<>();
        for (int left = size(); left > 0; left--) {
            Edge edge;
            try {
                edge = edge(rest, zones);
            } catch (BufferUnderflowException
                    | IndexOutOfBoundsException
                    | DateTimeException
                    | ArithmeticException broken) {
                throw refusal("is damaged");
            }
            action.accept(edge);
        }
        if (rest.hasRemaining()) {
            throw refusal("is damaged");
        }
    }

    static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes, DATABASE_AT, bytes.length - DATABASE_AT);
        return (int) sum.getValue();
    }

    private static Edge edge(ByteBuffer rest, List<ZoneId> zones) {
        int tag = rest.get();
        return new Edge(
                whole(rest),
                whole(rest),
                (tag & WEIGHT) == 0 ? null : rest.getDouble(),
                (tag & TIME) == 0 ? null : time(KINDS[tag >> 4], rest, zones),
                (tag & DRAW) != 0,
                (tag & EVENT) == 0 ? -1 : whole(rest));
    }

    private static Time time(Time.Kind kind, ByteBuffer rest, List<ZoneId> zones) {
        double major = kind == Time.Kind.FLOAT ? rest.getDouble() : (double) whole(rest);
        int minor = Math.toIntExact(whole(rest));
        Time time = new Time(kind, major, minor, kind == Time.Kind.DATETIME ? zone(rest, zones) : ZoneOffset.UTC);
        if (!time.isValid()) {
            throw new DateTimeException("out of range");
        }
        return time;
    }

    /** A zone's name stands after its first use. */
    private static ZoneId zone(ByteBuffer rest, List<ZoneId> zones) {
        int number = Math.toIntExact(whole(rest));
        if (number == zones.size()) {
            byte[] name = new byte[Byte.toUnsignedInt(rest.get())];
            rest.get(name);
            zones.add(ZoneId.of(new String(name, StandardCharsets.US_ASCII)));
        }
        return zones.get(number);
    }

    /** The lowest bit is the sign. */
    private static long whole(ByteBuffer rest) {
        long bits = 0;
        byte next;
        int shift = 0;
        do {
            next = rest.get();
            bits |= (long) (next & Byte.MAX_VALUE) << shift;
            shift += Byte.SIZE - 1;
        } while (next < 0);
        return (bits >>> 1) ^ -(bits & 1);
    }
}
