package io.regmend.ui.construction;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.Automaton;
import io.regmend.construction.Slide;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.ui.figure.FigureView;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Sentence;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** One automaton of a slide, under its title. */
final class PictureView extends StackPane {
    private final FigureView figure;
    private final Label title = styled(new Label(), "note", "picture-title");
    private Optional<Drawing> laidOut = Optional.empty();
    private @Nullable Automaton automaton;
    private @Nullable Drawing dragged;

    PictureView(Pointer pointer, ObservableValue<Boolean> dark) {
        figure = new FigureView(pointer, this::drag);
        figure.setId(null);
        dark.subscribe(figure::setDark);
        title.setMouseTransparent(true);
        setAlignment(Pos.TOP_LEFT);
        setMinSize(0, 0);
        getChildren().addAll(figure, title);
    }

    FigureView figure() {
        return figure;
    }

    /** Shows a picture. A state that was dragged stays where it is for as long as the automaton is the same. */
    void show(Slide.Picture picture, Drawing drawing, boolean hidesWhatIsToCome) {
        if (!laidOut.equals(Optional.of(drawing))) {
            laidOut = Optional.of(drawing);
            automaton = picture.automaton();
            dragged = drawing;
            figure.show(automaton, drawing);
        }
        title.setText(Stream.concat(Stream.of(picture.title()), drawing.note().map(Sentence::text).stream())
                .collect(Collectors.joining(" "))
                .strip());
        figure.setTones(hidesWhatIsToCome ? picture.tones().withoutUnbuilt() : picture.tones());
    }

    private void drag(int state, Point to) {
        if (automaton != null && dragged != null) {
            dragged = dragged.moved(state, to);
            figure.show(automaton, dragged);
        }
    }
}
