package org.directedhierarchy.cli.file.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Words;
import picocli.CommandLine;

/** What separates the cells of a row. */
public enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    PIPE('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    /** The delimiter of this name or character. */
    public static Optional<Delimiter> of(String text) {
        return Stream.of(values())
                .filter(delimiter ->
                        text.equalsIgnoreCase(delimiter.name()) || text.equals(String.valueOf(delimiter.character)))
                .findFirst();
    }

    public char character() {
        return character;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads the value of {@code --delimiter}. */
    public static final class Converter implements CommandLine.ITypeConverter<Delimiter> {
        @Override
        public Delimiter convert(String text) {
            return of(text.replace("\\t", "\t"))
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "expected comma, semicolon, tab, pipe or space but was " + Words.quoted(text)));
        }
    }
}
