package org.directedhierarchy.report.internal.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Builds HTML and SVG. Text and attribute values can only get in escaped, so a node's name is never markup. */
public final class Markup {
    /** A name in such a script, up to the next word in another, or the next arrow or comma. */
    private static final Pattern RIGHT_TO_LEFT = Pattern.compile("R++(?:[^\\p{L}→,]++R++)*+"
            .replace("R", "[\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}\\p{IsThaana}\\p{IsNko}]"));
    /** Marks that would turn the text after them round. */
    private static final Pattern OVERRIDES = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    private final StringBuilder out = new StringBuilder();

    /** A page up to the start of its {@code main}, with the style that all reports share and then its own. */
    public static Markup page(String title, String ownStyle) {
        return new Markup()
                .literal(resource("head.html") + ownStyle)
                .element("title", title)
                .literal("</head>\n<body><main>\n");
    }

    /** Of the plugin. */
    public static String version() {
        return resource("version.txt").strip();
    }

    /** Takes what the footer says before who made the page. */
    public String endPage(String notes) {
        return element("footer", (notes + " Made by Directed Hierarchy " + version() + ".").strip())
                .literal("</main></body></html>\n")
                .toString();
    }

    public Markup warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            open("ul", "class", "warnings");
            warnings.forEach(warning -> element("li", warning));
            close("ul");
        }
        return this;
    }

    /** Attributes are given as name, value, name, value. */
    public Markup open(String tag, Object... attributes) {
        start(tag, attributes).append('>');
        return this;
    }

    public Markup close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    /** An element that holds only text. */
    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    /** An SVG element without content. */
    public Markup shape(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    /** An SVG element that shows a text when it is pointed at. */
    public Markup titledShape(String tag, String title, Object... attributes) {
        return open(tag, attributes).element("title", title).close(tag);
    }

    public Markup text(String text) {
        // Two such names with an arrow between them would be laid out as one phrase, and the arrow would point the
        // wrong way.
        RIGHT_TO_LEFT
                .matcher(OVERRIDES.matcher(text).replaceAll(""))
                .replaceAll("\u2068$0\u2069")
                .codePoints()
                .forEach(this::appendEscaped);
        return this;
    }

    /** For the page's own fixed parts only. */
    public Markup literal(String markup) {
        out.append(markup);
        return this;
    }

    public Markup add(Markup other) {
        out.append(other.out).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private static String resource(String name) {
        try (InputStream stream =
                Objects.requireNonNull(Markup.class.getResourceAsStream("/org/directedhierarchy/report/" + name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private StringBuilder start(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int index = 0; index < attributes.length; index += 2) {
            Object value = attributes[index + 1];
            out.append(' ').append(attributes[index]).append("=\"");
            text(value instanceof Double number ? Numbers.coordinate(number) : value.toString());
            out.append('"');
        }
        return out;
    }

    private void appendEscaped(int character) {
        switch (character) {
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            case '&' -> out.append("&amp;");
            case '"' -> out.append("&quot;");
            default -> {
                boolean unprintable = Character.isISOControl(character)
                        || Character.getType(character) == Character.SURROGATE
                        || (character | 1) == 0xFFFF;
                out.appendCodePoint(unprintable ? ' ' : character);
            }
        }
    }
}
