package org.directedhierarchy.cli.file.internal.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.directedhierarchy.cli.file.internal.Source;
import org.directedhierarchy.cli.terminal.Failure;

/** Checks a workbook's archive, and mends the two kinds of cell that the library would refuse or misread. */
final class WorkbookArchive {
    private static final String BOOK = "xl/workbook.xml";
    private static final Pattern RECALCULATES = Pattern.compile("(fullCalcOnLoad|forceFullCalc)=[\"'](1|true)");
    /** Strict workbooks store dates as ISO text, under a type of their own. */
    private static final Pattern ISO_DATE =
            Pattern.compile("( t=[\"'])d([\"'][^<>]*+>)(?:(<(?:\\w++:)?v>[\\d-]++)T00:00:00(?:\\.0++)?Z?(?=<))?");

    private static final Pattern EMPTY_OR_ZERO_RESULT = Pattern.compile("(<(?:\\w++:)?c\\b([^<>]*+)>\\s*+"
            + "<(?:\\w++:)?f\\b[^<>]*+>(?:(?<=/>)|[^<]*+</[\\w:]++>)\\s*+)<(?:\\w++:)?v(?: ?/>|>(0?)</[\\w:]++>)");

    private WorkbookArchive() {}

    /** Unpacks everything once, since the sizes that an archive declares may be false. */
    static ReadableWorkbook open(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry(BOOK) == null) {
                throw Failure.input("it is a zip archive, but not an .xlsx workbook. Unpack it, or save the sheet as"
                        + " .xlsx or CSV.");
            }
            boolean recalculates =
                    RECALCULATES.matcher(text(zip, zip.getEntry(BOOK))).find();
            Map<String, String> mended = new HashMap<>();
            long unpacked = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String text = text(zip, entry);
                unpacked += text.length();
                Source.checkSize(unpacked);
                String sheet = entry.getName().contains("worksheets/") ? mended(text, recalculates) : text;
                if (!sheet.equals(text)) {
                    mended.put(entry.getName(), sheet);
                }
            }
            return new ReadableWorkbook(
                    new ByteArrayInputStream(mended.isEmpty() ? bytes : packed(zip, mended)),
                    new ReadingOptions(zip.getEntry("xl/styles.xml") != null, false));
        }
    }

    private static String mended(String sheet, boolean recalculates) {
        String dated = ISO_DATE.matcher(sheet).replaceAll("$1str$2$3");
        return EMPTY_OR_ZERO_RESULT.matcher(dated).replaceAll(cell -> isPlaceholder(cell, recalculates) ? "$1" : "$0");
    }

    /**
     * A writer that computes nothing leaves 0 or nothing as each result, and asks whoever opens the file to compute
     * them all. Otherwise 0 is a result, and so is an empty text.
     */
    private static boolean isPlaceholder(MatchResult cell, boolean recalculates) {
        return recalculates || !("0".equals(cell.group(3)) || cell.group(2).contains("str"));
    }

    /** A character for each byte, which leaves any encoding as it is. */
    private static String text(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream stream = Source.limited(zip.getInputStream(entry))) {
            return new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private static byte[] packed(ZipFile zip, Map<String, String> mended) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream archive = new ZipArchiveOutputStream(packed)) {
            archive.setLevel(1);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String sheet = mended.get(entry.getName());
                archive.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                archive.write((sheet == null ? text(zip, entry) : sheet).getBytes(StandardCharsets.ISO_8859_1));
                archive.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }
}
