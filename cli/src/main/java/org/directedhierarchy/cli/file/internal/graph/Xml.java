package org.directedhierarchy.cli.file.internal.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** Walks the elements of an XML text with the JDK's streaming parser. It reads no DTD, and so no entity of any kind. */
final class Xml {
    private static final int DEEPEST = 1000;

    private final XMLStreamReader parser;
    private final Deque<String> open = new ArrayDeque<>();
    private final StringBuilder content = new StringBuilder();

    /** Makes a network of one dialect's elements. */
    interface Dialect {
        void start(String element);

        /** The text is what stood since the last tag. */
        void end(String element, String text);

        Reading reading();
    }

    private Xml(XMLStreamReader parser) {
        this.parser = parser;
    }

    static Reading read(Lines lines, Choices choices) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Some writers use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return new Xml(factory.createXMLStreamReader(new XmlBodyReader(lines))).walk(choices);
        } catch (XMLStreamException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw Failure.atLine(line, "the XML is broken: " + Words.plain(reason));
        }
    }

    int line() {
        return parser.getLocation().getLineNumber();
    }

    /** An attribute of the element that has just started, or an empty text. */
    String attribute(String name) {
        return Objects.requireNonNullElse(parser.getAttributeValue(null, name), "");
    }

    String required(String name) {
        String value = attribute(name);
        if (value.isEmpty()) {
            throw fault("<" + Words.name(parser.getLocalName()) + "> has no " + name + ".");
        }
        return value;
    }

    /** The element around the one that starts or ends. */
    String parent() {
        return open.isEmpty() ? "" : open.element();
    }

    Failure fault(String message) {
        return Failure.atLine(line(), message);
    }

    private Reading walk(Choices choices) throws XMLStreamException {
        while (parser.next() != XMLStreamConstants.START_ELEMENT) {
            // The declaration, comments and any DTD say nothing of the graph.
        }
        Dialect dialect = switch (name()) {
            case "graphml" -> new GraphMl(this, choices);
            case "gexf" -> new Gexf(this, choices);
            default ->
                throw fault("it starts with <" + Words.name(name())
                        + ">, which is neither GraphML nor GEXF. Export the edges as CSV.");
        };
        open.push(name());
        while (parser.hasNext()) {
            step(parser.next(), dialect);
        }
        return dialect.reading();
    }

    private void step(int event, Dialect dialect) {
        if (event == XMLStreamConstants.START_ELEMENT) {
            if (open.size() == DEEPEST) {
                throw fault("elements are nested more than " + DEEPEST + " deep.");
            }
            dialect.start(name());
            open.push(name());
            content.setLength(0);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            dialect.end(open.pop(), content.toString().strip());
            content.setLength(0);
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
            content.append(parser.getText());
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw fault(
                    "it refers to the entity " + Words.quoted(parser.getLocalName()) + ", and entities are not read.");
        }
    }

    private String name() {
        String name = parser.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }
}
