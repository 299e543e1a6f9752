package org.directedhierarchy.cli.file.internal.graph;

import org.apache.commons.text.StringEscapeUtils;

/** GML and DOT write characters as HTML does, by name or by number after an ampersand. */
final class Entities {
    private Entities() {}

    /** The text as it stands, if it names a character that does not exist. */
    static String unescaped(String text) {
        try {
            return text.contains("&") ? StringEscapeUtils.unescapeHtml4(text) : text;
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }
}
