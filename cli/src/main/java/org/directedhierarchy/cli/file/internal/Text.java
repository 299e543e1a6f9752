package org.directedhierarchy.cli.file.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A file that was found to be text throughout, and its encoding.
 *
 * @param lastMarkedLine no later line starts with # or %, which spares a search for comments
 */
public record Text(Source source, Charset charset, boolean charsetAssumed, int lastMarkedLine) {
    private static final ByteOrderMark[] MARKS = {
        ByteOrderMark.UTF_8,
        ByteOrderMark.UTF_16BE,
        ByteOrderMark.UTF_16LE,
        ByteOrderMark.UTF_32BE,
        ByteOrderMark.UTF_32LE
    };
    private static final int SNIFFED = 4096;
    private static final int BUFFER = 1 << 14;

    /** The bytes do not fit the encoding that was tried. */
    private static final class WrongEncoding extends Exception {
        private static final long serialVersionUID = 1L;

        WrongEncoding(int line, Charset charset) {
            super("line " + line + ": it is not valid " + charset
                    + ". Save the file as UTF-8, or name its encoding with --encoding.");
        }
    }

    public static Text of(Source source, @Nullable Charset given) {
        Charset known = marked(source);
        if (known == null) {
            known = given != null ? given : unmarkedUtf16(source.start(SNIFFED));
        }
        try {
            return known == null ? utf8OrWindows(source) : checked(source, known, false);
        } catch (WrongEncoding e) {
            throw Failure.input(String.valueOf(e.getMessage()));
        }
    }

    public Lines lines() {
        return new Lines(source, charset);
    }

    /** All the lines, each ended by a line feed. */
    public String whole() {
        try (Lines lines = lines()) {
            StringBuilder whole = new StringBuilder();
            lines.rest().forEach(line -> whole.append(line).append('\n'));
            return whole.toString();
        }
    }

    private static @Nullable Charset marked(Source source) {
        try (BOMInputStream stream = BOMInputStream.builder()
                .setInputStream(source.open())
                .setByteOrderMarks(MARKS)
                .get()) {
            // Named without its byte order, an encoding takes that from the mark.
            return stream.hasBOM() ? Charset.forName(stream.getBOMCharsetName().replaceFirst("[BL]E$", "")) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Delimiters and line ends are ASCII, so UTF-16 has zero bytes, nearly all on one side of each pair. ICU's detector
     * would not do: it takes UTF-16 that starts in Cyrillic for another encoding.
     */
    private static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int index = 0; index < start.length; index++) {
            zeros[index % 2] += start[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, start.length / 40)) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static Text utf8OrWindows(Source source) throws WrongEncoding {
        try {
            return checked(source, StandardCharsets.UTF_8, false);
        } catch (WrongEncoding notUtf8) {
            // In a mixture, one name would be spelt in two ways and become two nodes.
            Pattern utf8 = Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|[\\xE1-\\xEF][\\x80-\\xBF]{2}");
            try (Lines lines = new Lines(source, StandardCharsets.ISO_8859_1)) {
                if (lines.rest().anyMatch(utf8.asPredicate())) {
                    throw Failure.input(notUtf8.getMessage() + " (Line " + lines.number()
                            + " does look like UTF-8, so the file may mix two encodings.)");
                }
            }
            return checked(source, Charset.forName("windows-1252"), true);
        }
    }

    /** Makes no strings of the lines, which would take as long as reading the edges does. */
    private static Text checked(Source source, Charset charset, boolean assumed) throws WrongEncoding {
        Survey survey = new Survey(charset);
        char[] buffer = new char[BUFFER];
        try (Reader reader = Lines.decoded(source, charset)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                survey.take(buffer, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Text(source, charset, assumed, survey.lastMarkedLine);
    }

    /** Looks at each character once, and counts lines as {@link Lines} does. */
    private static final class Survey {
        private final Charset charset;
        private int line = 1;
        private int lastMarkedLine;
        private boolean lineIsBlank = true;
        private char previous;

        Survey(Charset charset) {
            this.charset = charset;
        }

        void take(char[] characters, int count) throws WrongEncoding {
            for (int index = 0; index < count; index++) {
                char character = characters[index];
                if (character > '%' && character < Lines.BYTE_ORDER_MARK) {
                    lineIsBlank = false;
                } else {
                    takeUnusual(character, index == 0 ? previous : characters[index - 1]);
                }
            }
            previous = characters[count - 1];
        }

        private void takeUnusual(char character, char before) throws WrongEncoding {
            if (character == '\r' || character == '\n') {
                lineIsBlank = true;
                if ((character == '\r' || before != '\r') && ++line == Integer.MAX_VALUE) {
                    throw Failure.input("it has more than two billion lines.");
                }
            } else if (character == '#' || character == '%') {
                lastMarkedLine = lineIsBlank ? line : lastMarkedLine;
            } else if (character == Lines.INVALID) {
                throw new WrongEncoding(line, charset);
            } else if (character < Lines.END_OF_FILE && !Character.isWhitespace(character)) {
                throw Failure.atLine(
                        line, "it holds control characters, so this is not plain text. Save the file as CSV.");
            }
        }
    }
}
