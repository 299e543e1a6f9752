package org.directedhierarchy.cli.file.internal;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user said about a file. Null leaves it to the file. */
public record Choices(
        @Nullable String source,
        @Nullable String target,
        @Nullable String weight,
        @Nullable Boolean header,
        @Nullable Delimiter delimiter,
        @Nullable DecimalMark decimal,
        @Nullable Charset encoding,
        boolean noComments,
        @Nullable Layout layout,
        @Nullable Pairing pairing,
        boolean twoSides,
        @Nullable String sheet,
        RowChoices rows) {
    public static final Choices NONE =
            new Choices(null, null, null, null, null, null, null, false, null, null, false, null, RowChoices.NONE);

    /** What the rows of a table are. */
    public enum Layout {
        EDGES,
        ADJACENCY,
        MATRIX
    }

    /** What makes a row and a column of a matrix one node. */
    public enum Pairing {
        NAME,
        PLACE
    }

    public Choices withDecimal(DecimalMark mark) {
        return new Choices(
                source,
                target,
                weight,
                header,
                delimiter,
                mark,
                encoding,
                noComments,
                layout,
                pairing,
                twoSides,
                sheet,
                rows);
    }

    public boolean saysHeader() {
        return header != null && header;
    }

    public boolean saysNoHeader() {
        return header != null && !header;
    }

    /** Whether something was chosen that only a table has. */
    public boolean describeTable() {
        return source != null
                || header != null
                || delimiter != null
                || layout != null
                || pairing != null
                || twoSides
                || rows.state() != null;
    }
}
