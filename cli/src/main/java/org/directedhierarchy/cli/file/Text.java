package org.directedhierarchy.cli.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** A file's characters, with its lines ending in \n, and the encoding that they were read in. */
record Text(String content, Charset charset, boolean charsetAssumed) {
    private static final int MOST_BYTES = 1 << 30;
    private static final int SNIFFED = 4096;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern UTF8_AS_LATIN1 =
            Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|[\\xE1-\\xEF][\\x80-\\xBF]{2}");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");
    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "\\s*(<(\\?xml|graphml|gexf|!doctype|html)|\\*(vertices|network)|%%MatrixMarket|%PDF"
                    + "|(strict )?digraph\\b[^\\n]*\\{|graph\\s*\\[|\\{\\s*\"|\\[\\s*[\\[{])",
            Pattern.CASE_INSENSITIVE);

    /** Reads a file, or a gzipped one. */
    static byte[] bytesOf(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = limited(stream);
            return startsWith(bytes, "1f8b") ? limited(new GZIPInputStream(new ByteArrayInputStream(bytes))) : bytes;
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }

    static Text decode(byte[] bytes, @Nullable Charset given) {
        if (startsWith(bytes, "504b0304") || startsWith(bytes, "d0cf11e0")) {
            throw Failure.input("it is a workbook or a zip archive. Save the sheet as CSV, or unpack the archive.");
        }
        Optional<Charset> known =
                marked(bytes).or(() -> Optional.ofNullable(given)).or(() -> unmarkedUtf16(bytes));
        Text text = known.map(charset -> strictly(bytes, charset, false)).orElseGet(() -> utf8OrWindows(bytes));
        Matcher binary = BINARY.matcher(text.content);
        if (binary.find()) {
            throw Failure.atLine(
                    lineAt(text.content, binary.start()),
                    "it holds control characters, so this is not plain text. Save the file as CSV.");
        }
        if (OTHER_FORMAT.matcher(text.content).lookingAt()) {
            throw Failure.input("it starts with "
                    + Words.quoted(text.content.strip().lines().findFirst().orElse(""))
                    + ", which is no edge list or matrix. Export the edges as CSV.");
        }
        return text;
    }

    private static byte[] limited(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MOST_BYTES);
        if (stream.read() >= 0) {
            throw new IOException("it holds more than 1 GiB. Import it into Neo4j, and use --uri");
        }
        return bytes;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, "fffe") || startsWith(bytes, "feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return startsWith(bytes, "efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Delimiters and line ends are ASCII, so UTF-16 has zero bytes, nearly all on one side of each pair. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int sniffed = Math.min(bytes.length, SNIFFED);
        int[] zeros = new int[2];
        for (int index = 0; index < sniffed; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, sniffed / 40)) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Text utf8OrWindows(byte[] bytes) {
        try {
            return strictly(bytes, StandardCharsets.UTF_8, false);
        } catch (Failure notUtf8) {
            // In a mixture, one name would be spelt in two ways and become two nodes.
            String latin = new String(bytes, StandardCharsets.ISO_8859_1);
            Matcher utf8 = UTF8_AS_LATIN1.matcher(latin);
            if (utf8.find()) {
                throw Failure.input(notUtf8.getMessage() + " (Line " + lineAt(latin, utf8.start())
                        + " does look like UTF-8, so the file may mix two encodings.)");
            }
            return strictly(bytes, WINDOWS_1252, true);
        }
    }

    private static Text strictly(byte[] bytes, Charset charset, boolean assumed) {
        CharBuffer characters = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), characters, true);
        String content = characters
                .flip()
                .toString()
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\uFEFF", "") // Files that were joined have one in the middle too.
                .replace("\u001A", ""); // The end of a file, in MS-DOS.
        if (!result.isUnderflow()) {
            throw Failure.atLine(
                    lineAt(content, content.length()),
                    "it is not valid " + charset + ". Save the file as UTF-8, or name its encoding with --encoding.");
        }
        return new Text(content, charset, assumed);
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        byte[] start = HexFormat.of().parseHex(hex);
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static int lineAt(String content, int position) {
        return 1 + (int) content.chars().limit(position).filter(c -> c == '\n').count();
    }
}
