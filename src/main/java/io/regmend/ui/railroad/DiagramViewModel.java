package io.regmend.ui.railroad;

import io.regmend.diagram.Diagram;
import io.regmend.exchange.drawing.DiagramSvg;
import io.regmend.limits.Budget;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.ui.steps.WaySoFar;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The diagram of the pattern, and where the stepper stands in it. It works only while its tab can be seen. */
public final class DiagramViewModel {
    private final Analysis analysis;
    private final StepsViewModel steps;
    private final ObservableValue<Boolean> visible;
    private final FileJobs fileJobs;
    private final Consumer<Sentence> saved;
    private final JobLane lane;
    private final ObjectProperty<Optional<Lit>> shown = new SimpleObjectProperty<>(Optional.empty());

    /** A diagram and its lights. They change together, since the lights refer to parts of the diagram by number. */
    public record Lit(Diagram diagram, Lights lights) {}

    /** {@code saved} is told of each file that is written. */
    public DiagramViewModel(
            Analysis analysis,
            StepsViewModel steps,
            ObservableValue<Boolean> visible,
            FileJobs fileJobs,
            Consumer<Sentence> saved) {
        this.analysis = analysis;
        this.steps = steps;
        this.visible = visible;
        this.fileJobs = fileJobs;
        this.saved = saved;
        lane = new JobLane(fileJobs.threads());
        Stream.of(analysis.reading(), visible).forEach(cause -> cause.subscribe((before, now) -> update()));
        steps.onMove(this::update);
    }

    public ObservableValue<Optional<Lit>> shown() {
        return shown;
    }

    /** Calls back with the diagram. It is laid out afresh, since a hidden tab has none. */
    public void withDiagram(Consumer<Diagram> use) {
        analysis.expression()
                .ifPresent(expression ->
                        fileJobs.run("export.failed", () -> Diagram.of(expression, Budget.unlimited()), use));
    }

    public void saveSvg() {
        withDiagram(diagram -> save("svg", () -> DiagramSvg.of(diagram).getBytes(StandardCharsets.UTF_8)));
    }

    void save(String format, Supplier<byte[]> content) {
        fileJobs.write(
                new Prompts.Kind("export.format." + format, List.of("." + format)),
                Messages.of("work").text("diagram.file") + "." + format,
                content,
                name -> saved.accept(Messages.of("ui").sentence("export.saved", name)));
    }

    private void update() {
        lane.cancel();
        if (!visible.getValue()) {
            shown.set(Optional.empty());
            return;
        }
        analysis.expression().ifPresent(expression -> {
            Optional<Diagram> known =
                    shown.get().map(Lit::diagram).filter(old -> old.expression().equals(expression));
            Optional<WaySoFar> way = steps.way().filter(now -> now.expression().equals(expression));
            List<Integer> named = analysis.inspection().getValue().stream()
                    .flatMap(inspected -> inspected.sentence().runs().stream())
                    .filter(run -> run.style() == Sentence.Style.FAULT)
                    .map(Sentence.Run::label)
                    .toList();
            lane.run(
                    budget -> {
                        Diagram diagram = known.orElseGet(() -> Diagram.of(expression, budget));
                        return new Lit(
                                diagram,
                                way.map(now -> Lights.of(diagram, now, named, budget))
                                        .orElse(Lights.NONE));
                    },
                    lit -> shown.set(Optional.of(lit)),
                    reason -> shown.set(Optional.empty()));
        });
    }
}
