package io.regmend.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the smallest workbook that has some sheets. */
public final class Workbooks {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder types = new StringBuilder(override("workbook", "sheet.main"));
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();

    /** With rows ended by ↵ and cells by ⇥. A name that starts with a dot is that of a hidden sheet. */
    public Workbooks sheet(String name, String rows) {
        return sheetOfXml(
                name,
                rows.replace('↵', '\n')
                        .lines()
                        .map(row -> "<row><c t='inlineStr'><is><t>"
                                + row.replace("⇥", "</t></is></c><c t='inlineStr'><is><t>") + "</t></is></c></row>")
                        .collect(Collectors.joining()));
    }

    public Workbooks sheetOfXml(String name, String rows) {
        String id = "sheet" + parts.size();
        parts.put("xl/" + id + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        sheets.append("<sheet name='%s' r:id='%s' state='%s'/>"
                .formatted(name, id, name.startsWith(".") ? "hidden" : "visible"));
        relations.append("<Relationship Id='%s' Target='%s.xml'/>".formatted(id, id));
        return this;
    }

    /** The format of the cells that have {@code s='0'}: a code, or the number of a built-in one. */
    public Workbooks format(String code) {
        boolean builtIn = code.startsWith("id ");
        return part(
                "styles",
                "<styleSheet><numFmt numFmtId='200' formatCode='%s'/><cellXfs><xf numFmtId='%s'/></cellXfs></styleSheet>"
                        .formatted(code, builtIn ? code.substring(3) : "200"));
    }

    public Workbooks part(String name, String xml) {
        parts.put("xl/" + name + ".xml", xml);
        types.append(override(name, name));
        return this;
    }

    public byte[] bytes() {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put("[Content_Types].xml", "<Types>" + types + "</Types>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + sheets + "</sheets></workbook>");
        return zip(all);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static String override(String name, String type) {
        return "<Override PartName='/xl/%s.xml' ContentType='%s%s+xml'/>".formatted(name, TYPE, type);
    }
}
