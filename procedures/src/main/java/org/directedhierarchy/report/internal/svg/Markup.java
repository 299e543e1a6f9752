package org.directedhierarchy.report.internal.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Builds HTML and SVG. Text and attribute values can only get in escaped, so a node's name is never markup. */
public final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** A page up to the start of its {@code main}, with the style that all reports share and then its own. */
    public static Markup page(String title, String ownStyle) {
        try (InputStream head =
                Objects.requireNonNull(Markup.class.getResourceAsStream("/org/directedhierarchy/report/head.html"))) {
            return new Markup()
                    .literal(new String(head.readAllBytes(), StandardCharsets.UTF_8) + ownStyle)
                    .element("title", title)
                    .literal("</head>\n<body><main>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String endPage() {
        return literal("</main></body></html>\n").toString();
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
        text.codePoints().forEach(this::appendEscaped);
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
                boolean unprintable =
                        Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE;
                out.appendCodePoint(unprintable ? ' ' : character);
            }
        }
    }
}
