package io.regmend.exchange.jflap;

import io.regmend.exchange.Encoding;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.TextLines;
import io.regmend.exchange.UnreadableException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML in any encoding. {@code onGuess} is told if the encoding had to be guessed. */
record XmlFile(String file, Consumer<Sentence> onGuess) {
    private static final Messages WORDS = Messages.of("exchange");
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)");

    /** A document type is refused outright, so no entity is ever resolved. */
    Element root(byte[] bytes) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(decode(bytes).stripLeading())))
                    .getDocumentElement();
        } catch (SAXParseException bad) {
            throw damaged(WORDS.text("jflap.at", bad.getLineNumber(), String.valueOf(bad.getMessage())));
        } catch (SAXException | IOException | ParserConfigurationException failed) {
            throw damaged(String.valueOf(failed.getMessage()));
        }
    }

    /**
     * Trusts the declared encoding only if the bytes are not UTF-8. Editors often re-encode a file but keep that line.
     */
    private String decode(byte[] bytes) {
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        Optional<Charset> stated = Optional.of(declared)
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1))
                .filter(name -> Charset.isSupported(name)
                        && !name.toUpperCase(Locale.ROOT).startsWith("UTF"))
                .map(Charset::forName)
                .filter(charset -> Encoding.isReadable(charset)
                        && TextLines.decode(bytes, StandardCharsets.UTF_8.newDecoder())
                                .isEmpty());
        TextFile text = TextFile.decode(bytes, file, stated);
        if (!text.guess().equals(Sentence.EMPTY)) {
            onGuess.accept(text.guess());
        }
        return text.text();
    }

    private UnreadableException damaged(String reason) {
        return new UnreadableException(WORDS.text("jflap.damaged", file, reason));
    }
}
