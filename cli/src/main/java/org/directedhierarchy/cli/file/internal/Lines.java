package org.directedhierarchy.cli.file.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/** One pass over the lines of a text, however they end. */
public final class Lines implements AutoCloseable {
    /** Stands for bytes that are not valid in the encoding. No text holds it. */
    static final char INVALID = '\uFFFF';

    /** Files that were joined have one in the middle too. */
    static final char BYTE_ORDER_MARK = '\uFEFF';

    /** As MS-DOS marked it. */
    static final char END_OF_FILE = 0x1A;

    private final BufferedReader reader;
    private int number;

    Lines(Source source, Charset charset) {
        reader = new BufferedReader(decoded(source, charset));
    }

    static Reader decoded(Source source, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(INVALID));
        return new InputStreamReader(Uncheck.get(source::open), decoder);
    }

    /** The next line, or null at the end. */
    public @Nullable String next() {
        try {
            String line = reader.readLine();
            if (line == null) {
                return null;
            }
            number++;
            return line.indexOf(BYTE_ORDER_MARK) < 0 && line.indexOf(END_OF_FILE) < 0
                    ? line
                    : line.replace(String.valueOf(BYTE_ORDER_MARK), "").replace(String.valueOf(END_OF_FILE), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines that are left, each read only when it is asked for. */
    public Stream<String> rest() {
        return Stream.generate(this::next).takeWhile(Objects::nonNull);
    }

    /** The number of the line last given, from 1. */
    public int number() {
        return number;
    }

    public Failure fault(String message) {
        return Failure.atLine(number, message);
    }

    @Override
    public void close() {
        Uncheck.run(reader::close);
    }
}
