package org.directedhierarchy.cli.file.internal.layout;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.table.Amount;

/** What a cell of a matrix can hold. */
enum Entry {
    BLANK,
    /** 0, or a word for no. */
    NO,
    /** A word or mark for yes. */
    YES,
    NUMBER,
    /** NA and the like. */
    MISSING,
    DASH,
    SIGN,
    TEXT;

    private static final Map<String, Entry> WORDS = words(Map.of(
            NO, "false f no n falsch faux falso onwaar",
            YES, "true t yes y wahr vrai verdadero vero waar x \u00D7 * \u2713 \u2714 \u25CF \u2022",
            MISSING, "na n/a n.a. #n/a nan null none . .. ?",
            DASH, "- -- --- \u2010 \u2013 \u2014 \u2212 \\",
            SIGN, "+ ++ +/- -/+ +- -+ \u00B1"));

    static Entry of(String cell) {
        if (cell.isEmpty()) {
            return BLANK;
        }
        if (cell.equals("0")) {
            return NO;
        }
        // Without a unit, a number in brackets is as likely a heading.
        Amount amount = Amount.of(cell);
        String number = amount.unit().isEmpty() && !cell.endsWith("\u00BD") ? cell : amount.number();
        if (!DecimalMark.isNumber(number)) {
            return WORDS.getOrDefault(cell.toLowerCase(Locale.ROOT), TEXT);
        }
        for (int index = 0; index < number.length() && Character.toLowerCase(number.charAt(index)) != 'e'; index++) {
            if (number.charAt(index) > '0' && number.charAt(index) <= '9') {
                return NUMBER;
            }
        }
        return NO;
    }

    boolean isNoEdge() {
        return this == BLANK || this == NO || this == MISSING || this == DASH;
    }

    private static Map<String, Entry> words(Map<Entry, String> byKind) {
        Map<String, Entry> words = new HashMap<>();
        byKind.forEach((kind, list) -> Stream.of(list.split(" ")).forEach(word -> words.put(word, kind)));
        return words;
    }
}
