package io.regmend.ui.lesson;

import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.classroom.Prose;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Separator;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;

/** Draws what a teacher has written. HTML in it stays text. */
final class ProseView extends VBox {
    ProseView(Prose prose) {
        styled(this, "prose").getChildren().setAll(blocksIn(prose.blocks()));
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(prose.words());
    }

    private static List<Region> blocksIn(Node parent) {
        return childrenOf(parent)
                .filter(block -> !(block instanceof LinkReferenceDefinition))
                .map(ProseView::block)
                .toList();
    }

    private static Region block(Node block) {
        if (block instanceof ListBlock || block instanceof BlockQuote) {
            VBox box = styled(new VBox(), block instanceof ListBlock ? "items" : "quote");
            List<Region> parts = blocksIn(block);
            for (int i = 0; i < parts.size(); i++) {
                box.getChildren()
                        .add(
                                block instanceof ListBlock
                                        ? item(
                                                block instanceof OrderedList list
                                                        ? (Objects.requireNonNullElse(list.getMarkerStartNumber(), 1)
                                                                        + i)
                                                                + "."
                                                        : "•",
                                                parts.get(i))
                                        : parts.get(i));
            }
            return box;
        } else if (block instanceof ListItem) {
            return styled(new VBox(blocksIn(block).toArray(Region[]::new)), "items");
        } else if (block instanceof TableBlock) {
            return table(block);
        } else if (block instanceof ThematicBreak) {
            return new Separator();
        }
        String literal = block instanceof FencedCodeBlock code
                ? code.getLiteral()
                : block instanceof IndentedCodeBlock code
                        ? code.getLiteral()
                        : block instanceof HtmlBlock html ? html.getLiteral() : "";
        return literal.isEmpty()
                ? flow(runs(block, block instanceof Heading))
                : styled(flow(Stream.of(run(literal.stripTrailing(), "mono"))), "listing");
    }

    private static Region table(Node table) {
        GridPane grid = styled(new GridPane(), "cells");
        List<Node> rows = childrenOf(table).flatMap(ProseView::childrenOf).toList();
        for (int row = 0; row < rows.size(); row++) {
            boolean heading = row == 0;
            grid.addRow(
                    row,
                    childrenOf(rows.get(row))
                            .map(cell -> flow(runs(cell, heading)))
                            .toArray(Region[]::new));
        }
        return grid;
    }

    private static Region item(String sign, Region body) {
        Region bullet = flow(Stream.of(run(sign)));
        bullet.setMinWidth(USE_PREF_SIZE);
        body.setMinWidth(0);
        return new HBox(7, bullet, stretched(body));
    }

    /** The pieces of text in a node. The bundled font has no italics, so both kinds of emphasis are bold. */
    private static Stream<Text> runs(Node node, boolean strong) {
        if (node instanceof Code code) {
            return Sentence.written(code.getLiteral()).runs().stream()
                    .map(part -> run(part.text(), "mono", styleOf(part.style())));
        } else if (node instanceof org.commonmark.node.Text text) {
            return Stream.of(strong ? run(text.getLiteral(), "strong") : run(text.getLiteral()));
        } else if (node instanceof HtmlInline html) {
            return Stream.of(run(html.getLiteral()));
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            return Stream.of(run(node instanceof SoftLineBreak ? " " : "\n"));
        }
        return childrenOf(node)
                .flatMap(child -> runs(child, strong || node instanceof Emphasis || node instanceof StrongEmphasis));
    }

    private static Text run(String text, String... styles) {
        return styled(styled(new Text(text), "run"), styles);
    }

    private static Region flow(Stream<Text> runs) {
        TextFlow flow = styled(new TextFlow(runs.toArray(Text[]::new)), "sentence");
        flow.setMinWidth(0);
        return flow;
    }

    private static Stream<Node> childrenOf(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
