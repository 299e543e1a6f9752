package org.directedhierarchy.cli.file.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * A file's bytes, unpacked if it is gzipped. They are read again on each pass, and held only if they come from a pipe.
 * A fault in reading is an {@link UncheckedIOException}.
 */
public final class Source {
    public static final String MORE_MEMORY =
            "Give Java more, as with JAVA_OPTS=-Xmx16g, or import the network into Neo4j and use --uri.";

    /** The heap must hold the network, and then its analysis. */
    private static final int HEAP_PER_BYTE = 4;

    private static final int BUFFER = 1 << 16;

    private final String name;
    /** Starts a pass. */
    private final IOSupplier<InputStream> opener;

    private Source(String name, IOSupplier<InputStream> opener) {
        this.name = name;
        this.opener = opener;
    }

    public static Source of(Path file) {
        String name = String.valueOf(file.getFileName());
        Source stored = new Source(name, () -> Files.newInputStream(file));
        checkSize(file.toFile().length());
        Source packed = Files.isRegularFile(file) ? stored : of(name, stored.start(Integer.MAX_VALUE));
        return packed.startsWith("1f8b") ? new Source(name, () -> new GZIPInputStream(packed.open(), BUFFER)) : packed;
    }

    public static Source of(String name, byte[] bytes) {
        return new Source(name, () -> new ByteArrayInputStream(bytes));
    }

    public static boolean fits(long bytes) {
        return bytes <= mostBytes();
    }

    /** Refuses a file that unpacks to this many bytes, if they are too many. */
    public static void checkSize(long bytes) {
        if (!fits(bytes)) {
            throw Failure.input("it holds more than " + (mostBytes() >> 20)
                    + " MiB once unpacked, which is a quarter of" + " the memory that Java may use. " + MORE_MEMORY);
        }
    }

    /** The stream, which ends in a refusal once it has given too much. */
    public static InputStream limited(InputStream stream) {
        return new ProxyInputStream(stream) {
            private long given;

            @Override
            protected void afterRead(int count) {
                given += Math.max(0, count);
                checkSize(given);
            }
        };
    }

    private static long mostBytes() {
        return Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    public String name() {
        return name;
    }

    public InputStream open() throws IOException {
        return limited(opener.get());
    }

    /** The first bytes, up to this many. */
    public byte[] start(int most) {
        try (InputStream stream = open()) {
            return stream.readNBytes(most);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean startsWith(String hex) {
        byte[] expected = HexFormat.of().parseHex(hex);
        return Arrays.equals(start(expected.length), expected);
    }
}
