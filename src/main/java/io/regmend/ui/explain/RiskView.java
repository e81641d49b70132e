package io.regmend.ui.explain;

import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.explain.risk.Risk;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polyline;

/** The backtracking risk: in words, with a slow text, and with a plot of the steps as that text grows. */
final class RiskView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    RiskView(PitfallsViewModel model, Pointer pointer) {
        styled(this, "stack").setId("risk");
        model.report().subscribe(report -> {
            getChildren().clear();
            report.risk()
                    .ifPresent(risk -> getChildren()
                            .addAll(
                                    heading(WORDS.text("risk.title")),
                                    new SentenceView(pointer).show(risk.sentence())));
            report.slow().ifPresent(slow -> {
                Risk.Sample last = slow.curve().get(slow.curve().size() - 1);
                getChildren()
                        .addAll(
                                new SentenceView(pointer)
                                        .show(WORDS.sentence(
                                                "risk.witness", slow.witness().sentence())),
                                styled(
                                        new HBox(
                                                styled(
                                                        new Label(WORDS.text("risk.theirs", last.backtracking())),
                                                        "theirs"),
                                                spacer(),
                                                styled(new Label(WORDS.text("risk.ours", last.derivatives())), "ours")),
                                        "row"),
                                new Plot(slow.curve()),
                                new SentenceView(pointer, "note")
                                        .show(WORDS.sentence(
                                                "risk.axis", slow.curve().get(0).length(), last.length())));
                slow.rewrite()
                        .ifPresent(rewrite -> getChildren()
                                .add(ExplainView.warning(
                                        Sentence.join(
                                                " ",
                                                List.of(
                                                        WORDS.sentence("risk.rewrite", Visible.text(rewrite)),
                                                        report.ofRisk()
                                                                .orElseThrow()
                                                                .caution())),
                                        report.ofRisk().orElseThrow(),
                                        model,
                                        pointer)));
            });
        });
    }

    /** Plots the steps of backtracking and of derivatives against the text's length. The scale is logarithmic. */
    private static final class Plot extends Pane {
        private final List<Risk.Sample> curve;
        private final Polyline theirs = styled(new Polyline(), "theirs");
        private final Polyline ours = styled(new Polyline(), "ours");

        Plot(List<Risk.Sample> curve) {
            this.curve = curve;
            Stream.of(theirs, ours).forEach(line -> line.setManaged(false));
            styled(this, "plot").getChildren().addAll(theirs, ours);
        }

        @Override
        protected void layoutChildren() {
            draw(theirs, Risk.Sample::backtracking);
            draw(ours, Risk.Sample::derivatives);
        }

        private void draw(Polyline line, ToLongFunction<Risk.Sample> steps) {
            Risk.Sample last = curve.get(curve.size() - 1);
            double first = curve.get(0).length();
            double top = Math.log(2.0 + Math.max(last.backtracking(), last.derivatives()));
            line.getPoints()
                    .setAll(curve.stream()
                            .flatMap(sample -> Stream.of(
                                    getWidth() * (sample.length() - first) / (last.length() - first),
                                    getHeight() * (1 - Math.log(1.0 + steps.applyAsLong(sample)) / top)))
                            .toList());
        }
    }
}
