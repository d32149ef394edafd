package slewsim.internal.trace.io;

import static slewsim.internal.trace.option.TraceOption.ENCODING;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.model.InputException;

/**
 * A walk through an XML file's elements, in constant memory. A document type is refused, so no entity is ever expanded
 * and nothing else is opened.
 */
public final class XmlCursor {
    private static final String NO_DOCTYPE =
            "a DOCTYPE is not allowed in a trace, since it can define entities; remove it";
    private static final String WRONG_ENCODING =
            "the text is not in the encoding that the XML declares, or in UTF-8 if it declares none;"
                    + " set trace.encoding to the right one, such as windows-1252";
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]++)[\"']");

    private final Place file;
    private final FileBytes bytes;
    private final XMLStreamReader events;
    private int depth;

    private XmlCursor(TraceFile source, FileBytes bytes) throws IOException {
        this.bytes = bytes;
        file = source.place();
        int doctype = source.head().indexOf("<!DOCTYPE");
        if (doctype >= 0 && source.head().lastIndexOf("<![CDATA[", doctype) < 0) {
            throw file.atLine((int)
                            source.head().substring(0, doctype + 1).lines().count())
                    .error(NO_DOCTYPE);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Newer JDKs count each &amp; of a file against these, and only a document type could make them matter.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            events = factory.createXMLStreamReader(text(source, bytes));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Gives {@code reader} a cursor at the root element. */
    public static void read(TraceFile source, Consumer<XmlCursor> reader) {
        source.readBytes(FileBytes.Piece.TAG, bytes -> {
            XmlCursor xml = new XmlCursor(source, bytes);
            if (!xml.nextChildOf(0)) {
                throw source.error("not valid XML: it has no element");
            }
            reader.accept(xml);
        });
    }

    /** An option or a byte order mark overrules the declaration. The parser could decode, but prints a line at a bad byte. */
    private static Reader text(TraceFile source, FileBytes bytes) throws IOException {
        if (source.options().has(ENCODING) || source.encoding().markBytes() > 0) {
            source.noteEncoding(source.encoding().charset());
            return source.encoding().decode(bytes);
        }
        Matcher declaration = DECLARED_ENCODING.matcher(source.head());
        try {
            Charset declared = Charset.forName(declaration.lookingAt() ? declaration.group(1) : "UTF-8");
            source.noteEncoding(declared);
            return new InputStreamReader(bytes, declared.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE));
        } catch (IllegalArgumentException e) {
            throw source.place().atLine(1).error(WRONG_ENCODING);
        }
    }

    /**
     * Goes to the next child of the element that is open at {@code parentDepth}, the root's being 1.
     *
     * @return false once that element has ended; for the root, once the file has
     */
    public boolean nextChildOf(int parentDepth) {
        try {
            while (events.hasNext() && (depth >= parentDepth || depth == 0)) {
                bytes.endPiece();
                if (events.next() == XMLStreamConstants.DTD) {
                    throw place().error(NO_DOCTYPE);
                }
                depth += events.isStartElement() ? 1 : events.isEndElement() ? -1 : 0;
                if (depth > Limits.XML_DEPTH) {
                    throw place().error("nested deeper than the limit of " + Limits.XML_DEPTH + " levels");
                }
                if (events.isStartElement() && depth == parentDepth + 1) {
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** The present element's name, without a prefix. */
    public String name() {
        String name = events.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    public void expectRoot(String name) {
        if (!name().equals(name)) {
            throw place().expected("the root element '" + name + "'", name());
        }
    }

    public boolean has(String attribute) {
        return events.getAttributeValue(null, attribute) != null;
    }

    /** An attribute that may be missing, and is then empty. */
    public String optional(String attribute) {
        return Objects.requireNonNullElse(events.getAttributeValue(null, attribute), "")
                .strip();
    }

    public String attribute(String attribute) {
        String value = optional(attribute);
        if (value.isEmpty() && !has(attribute)) {
            throw place().error("<" + name() + "> lacks the attribute '" + attribute + "'");
        }
        return value;
    }

    public double number(String attribute) {
        return Numbers.parse(attribute(attribute), "a number for " + attribute, place());
    }

    /** The present element's text. This ends the element. */
    public String content() {
        try {
            depth--;
            return events.getElementText().strip();
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    public Place place() {
        return file.atLine(events.getLocation().getLineNumber());
    }

    private InputException malformed(XMLStreamException fault) {
        Place place = file.atLine(
                fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber());
        String cause = String.valueOf(fault.getMessage()).replaceFirst("(?s).*?Message: ", "");
        boolean undecodable = fault.getNestedException() instanceof CharacterCodingException;
        return place.error(undecodable ? WRONG_ENCODING : "not valid XML: " + cause.replaceAll("\\s+", " "));
    }
}
