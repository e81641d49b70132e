package io.regmend.classroom;

import java.util.List;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Document;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * What a teacher has written.
 *
 * @param markdown false for plain text with code between backquotes, in which a star is just a star
 */
public record Prose(String source, boolean markdown) {
    /** Lists and quotes that are nested deeper than this are read as plain text. */
    private static final int DEEPEST = 12;

    public static Prose plain(String source) {
        return new Prose(source, false);
    }

    /** Parses the text into blocks. Links and pictures are reduced to their words, so nothing is ever loaded. */
    public Node blocks() {
        if (!markdown) {
            Node paragraph = new Paragraph();
            String[] parts = source.split("`", -1);
            IntStream.range(0, parts.length)
                    .forEach(i -> paragraph.appendChild(i % 2 == 0 ? new Text(parts[i]) : new Code(parts[i])));
            Node document = new Document();
            document.appendChild(paragraph);
            return document;
        }
        Node document = parser().build().parse(source);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                unwrap(link);
            }

            @Override
            public void visit(Image image) {
                unwrap(image);
            }

            private void unwrap(Node node) {
                visitChildren(node);
                while (node.getFirstChild() != null) {
                    node.insertBefore(node.getFirstChild());
                }
                node.unlink();
            }
        });
        return document;
    }

    public static Parser.Builder parser() {
        return Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST);
    }

    /** Renders the text as HTML. Any HTML in the source is escaped, so it shows as text. */
    public String html() {
        return HtmlRenderer.builder()
                .extensions(List.of(TablesExtension.create()))
                .escapeHtml(true)
                .build()
                .render(blocks());
    }

    /** Its words alone, without their styles. */
    public String words() {
        StringBuilder words = new StringBuilder();
        blocks().accept(new AbstractVisitor() {
            @Override
            public void visit(Text text) {
                words.append(text.getLiteral());
            }

            @Override
            public void visit(Code code) {
                words.append(code.getLiteral());
            }

            @Override
            public void visit(SoftLineBreak wrap) {
                words.append(' ');
            }
        });
        return words.toString();
    }
}
