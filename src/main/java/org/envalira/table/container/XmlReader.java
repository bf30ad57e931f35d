package org.envalira.table.container;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.envalira.table.Table;

/** Reads XML that anybody may have sent: it resolves no entity, and never holds much. Names come without their prefix. */
public final class XmlReader {
    private static final int LONGEST_PIECE = 4 << 20;
    private static final int MOST_NAMES = 2000;
    private static final int DEEPEST = 100;

    private final XMLStreamReader xml;

    /** The parser keeps every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private int depth;
    private int charsOfPiece;

    public XmlReader(Reader text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Tools write prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            xml = factory.createXMLStreamReader(bounded(text));
        } catch (XMLStreamException malformed) {
            throw Sheets.damaged();
        }
    }

    /** The parser holds a tag, a comment or a CDATA section whole. */
    private Reader bounded(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                charsOfPiece += Math.max(read, 0);
                if (charsOfPiece > LONGEST_PIECE) {
                    throw Table.rowTooLong();
                }
                return read;
            }

            @Override
            public void close() {
                // The text may be one member of an archive.
            }
        };
    }

    /** How many elements are open, the one that has just started included. */
    public int depth() {
        return depth;
    }

    /** Goes to the next element, at any depth, inside the one that started at the given depth. False at the end of that one. */
    public boolean nextInside(int outer) {
        while (depth >= outer && advance()) {
            if (xml.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** Of the element that has just started. */
    public String name() {
        return local(xml.getLocalName());
    }

    /** Empty if the element has none of that name. */
    public String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (local(xml.getAttributeLocalName(i)).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Goes to the end of the element that has just started. */
    public void skip() {
        leave(depth);
    }

    /** Goes to the end of the element that started at the given depth, unless that has been passed. */
    public void leave(int outer) {
        boolean more = true;
        while (more) {
            more = nextInside(outer);
        }
    }

    /** All the text in the element that has just started. */
    public String text() {
        return text(inner -> "");
    }

    /** The same, with what the function gives for each inner element as it starts. */
    public String text(Function<XmlReader, String> ofElement) {
        String text = text(ofElement, Table.LONGEST_ROW);
        if (text.length() > Table.LONGEST_ROW) {
            throw Table.rowTooLong();
        }
        return text;
    }

    /** Stops as soon as it has more than so many characters. */
    public String text(Function<XmlReader, String> ofElement, int enough) {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        while (text.length() <= enough && depth >= outer && advance()) {
            if (xml.isStartElement()) {
                text.append(ofElement.apply(this));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.toString();
    }

    private boolean advance() {
        try {
            if (!xml.hasNext()) {
                return false;
            }
            charsOfPiece = 0;
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    names.add(xml.getLocalName());
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        names.add(xml.getAttributeLocalName(i));
                        names.add(xml.getAttributePrefix(i));
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(xml.getPITarget());
                default -> {}
            }
        } catch (XMLStreamException | MissingResourceException malformed) {
            // The JDK's parser lacks the text of some of its own errors.
            throw Sheets.damaged();
        }
        if (depth > DEEPEST || names.size() > MOST_NAMES) {
            throw Sheets.damaged();
        }
        return true;
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
