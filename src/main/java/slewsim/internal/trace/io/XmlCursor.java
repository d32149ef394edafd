package slewsim.internal.trace.io;

import java.io.CharConversionException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.model.InputException;

/**
 * A walk through an XML file's elements, in constant memory. A document type is refused, so no entity is ever expanded
 * and nothing else is opened.
 */
public final class XmlCursor implements Closeable {
    private static final String NO_DOCTYPE =
            "a DOCTYPE is not allowed in a trace, since it can define entities; remove it";

    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");

    private final Place file;
    private final String statedEncoding;
    private final BoundedInput bytes;
    private final XMLStreamReader events;
    private int depth;

    public XmlCursor(TraceFile source) throws IOException {
        file = source.place();
        Optional<Charset> strict = source.encodingIsStated() ? Optional.empty() : utf8OrAscii(source.head());
        statedEncoding = strict.orElse(source.encoding().charset()).name();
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
        bytes = BoundedInput.ofPieces(source.bytes(), file);
        try {
            if (source.encodingIsStated()) {
                events = factory.createXMLStreamReader(source.encoding().decode(bytes));
            } else if (strict.isPresent()) {
                events = factory.createXMLStreamReader(
                        new InputStreamReader(bytes, strict.get().newDecoder()));
            } else {
                events = factory.createXMLStreamReader(bytes);
            }
        } catch (XMLStreamException e) {
            bytes.close();
            throw malformed(e);
        }
    }

    /** The encoding that the parser took from the file's declaration, or else the one that its text was read in. */
    public String encoding() {
        return Objects.requireNonNullElse(events.getEncoding(), statedEncoding);
    }

    /** Goes to the root element and returns its name. */
    public String root() throws IOException {
        if (!nextChildOf(0)) {
            throw file.error("not valid XML: it has no element");
        }
        return name();
    }

    public void expectRoot(String name) throws IOException {
        if (!root().equals(name)) {
            throw place().error("expected the root element '" + name + "', found " + Spelling.quote(name()));
        }
    }

    /**
     * Goes to the next child of the element that is open at {@code parentDepth}, the root's being 1.
     *
     * @return false once that element has ended; for the root, once the file has
     */
    public boolean nextChildOf(int parentDepth) throws IOException {
        try {
            while (events.hasNext() && (depth >= parentDepth || depth == 0)) {
                bytes.endPiece();
                switch (events.next()) {
                    case XMLStreamConstants.DTD -> throw place().error(NO_DOCTYPE);
                    case XMLStreamConstants.END_ELEMENT -> depth--;
                    case XMLStreamConstants.START_ELEMENT -> {
                        if (++depth > Limits.XML_DEPTH) {
                            throw place().error("nested deeper than the limit of " + Limits.XML_DEPTH + " levels");
                        }
                        if (depth == parentDepth + 1) {
                            return true;
                        }
                    }
                    default -> {}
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

    public boolean has(String attribute) {
        return events.getAttributeValue(null, attribute) != null;
    }

    public String attribute(String attribute) {
        String value = events.getAttributeValue(null, attribute);
        if (value == null) {
            throw place().error("<" + name() + "> lacks the attribute '" + attribute + "'");
        }
        return value.strip();
    }

    public double number(String attribute) {
        return Numbers.parse(attribute(attribute), "a number for " + attribute, place());
    }

    /** The present element's text. This ends the element. */
    public String content() throws IOException {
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

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** The declared encoding, if it is one that the parser would decode itself. It prints a line at a bad byte in those. */
    private static Optional<Charset> utf8OrAscii(String head) {
        Matcher declaration = DECLARED_ENCODING.matcher(head);
        return switch (declaration.lookingAt() ? declaration.group(1).toUpperCase(Locale.ROOT) : "UTF-8") {
            case "UTF-8" -> Optional.of(StandardCharsets.UTF_8);
            case "US-ASCII", "ASCII" -> Optional.of(StandardCharsets.US_ASCII);
            default -> Optional.empty();
        };
    }

    private InputException malformed(XMLStreamException fault) throws IOException {
        Place place = file.atLine(
                fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber());
        if (fault.getNestedException() instanceof CharConversionException
                || fault.getNestedException() instanceof CharacterCodingException
                || fault.getNestedException() instanceof UnsupportedEncodingException
                || String.valueOf(fault.getMessage()).contains("encoding name")) {
            return place.error("the text is not in the encoding that the XML declares, or in UTF-8 if it declares none;"
                    + " set trace.encoding to the right one, such as windows-1252");
        }
        if (fault.getNestedException() instanceof IOException unreadable) {
            throw unreadable;
        }
        String cause = String.valueOf(fault.getMessage())
                .replaceFirst("(?s).*?Message: ", "")
                .replaceAll("\\s+", " ");
        return place.error("not valid XML: " + cause);
    }
}
