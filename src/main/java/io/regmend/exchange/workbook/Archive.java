package io.regmend.exchange.workbook;

import io.regmend.limits.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Checks a workbook's zip file before the library reads it. The library has no limits and trusts every number in the
 * file, so an absurd column number or text index would fill the memory.
 */
final class Archive {
    private static final int LETTERS = 26;

    private String contentTypes = "";
    private String mediaType = "";
    private long sharedTexts;
    private long highestShared = -1;
    private long cells;

    private Archive() {}

    /**
     * Unpacks every part once.
     *
     * @throws io.regmend.limits.LimitException as soon as the file is known to be too large
     */
    static Archive measure(byte[] bytes) throws IOException, XMLStreamException {
        Archive archive = new Archive();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Limit.UNPACKED_BYTES.check(
                    entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            // The sizes that a file states may be wrong.
            int unpacked = 0;
            for (ZipArchiveEntry entry : entries) {
                // No workbook uses another compression method, and reading one would need more libraries.
                if (entry.getMethod() != ZipArchiveEntry.STORED && entry.getMethod() != ZipArchiveEntry.DEFLATED) {
                    throw new IOException("a part is packed by another method");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(Limit.UNPACKED_BYTES.value() - unpacked + 1);
                    unpacked += part.length;
                    Limit.UNPACKED_BYTES.check(unpacked);
                    archive.lookAt(entry.getName().toLowerCase(Locale.ROOT), part);
                }
            }
        }
        if (archive.highestShared >= archive.sharedTexts) {
            throw new IOException("a cell refers to a text that is missing");
        }
        return archive;
    }

    boolean isWorkbook() {
        return contentTypes.contains("spreadsheetml") && kind().isEmpty();
    }

    boolean hasStyles() {
        return contentTypes.contains("spreadsheetml.styles+xml");
    }

    /** The usual suffix, if this is another kind of spreadsheet; otherwise the empty string. */
    String kind() {
        if (mediaType.contains("opendocument.spreadsheet")) {
            return ".ods";
        }
        return contentTypes.contains("sheet.binary") ? ".xlsb" : "";
    }

    private void lookAt(String name, byte[] part) throws XMLStreamException {
        if (name.equals("[content_types].xml")) {
            contentTypes = new String(part, StandardCharsets.UTF_8).replace("\0", "");
        } else if (name.equals("mimetype")) {
            mediaType = new String(part, StandardCharsets.UTF_8);
        } else if (name.startsWith("xl/") && name.endsWith(".xml") && part.length > 0) {
            count(part);
        }
    }

    private void count(byte[] part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(part));
        boolean isShared = false;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamReader.START_ELEMENT) {
                continue;
            }
            String element = xml.getLocalName();
            if (element.equals("si")) {
                sharedTexts++;
            } else if (element.equals("c")) {
                isShared = "s".equals(xml.getAttributeValue(null, "t"));
                Limit.COLUMNS.check(column(xml.getAttributeValue(null, "r")));
                Limit.CELLS.check(++cells);
            } else if (element.equals("v") && isShared) {
                String index = xml.getElementText();
                highestShared = Math.max(highestShared, index.isEmpty() ? -1 : Long.parseLong(index));
            }
        }
    }

    /** The column of an address, counted from 1. For {@code AB12} it is 28. */
    private static long column(@Nullable String address) {
        return address == null
                ? 0
                : address.toUpperCase(Locale.ROOT)
                        .chars()
                        .filter(Character::isLetter)
                        .limit(4)
                        .reduce(0, (number, letter) -> LETTERS * number + letter - 'A' + 1);
    }
}
