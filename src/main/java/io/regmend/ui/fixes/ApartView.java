package io.regmend.ui.fixes;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.repair.Example;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** The examples that no likely fix mends. They may simply be in the wrong list. */
final class ApartView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final int MOST_LISTED = 3;
    private static final int QUOTED_SYMBOLS = 60;

    private final FixesViewModel model;
    private final Pointer pointer;

    ApartView(FixesViewModel model, Pointer pointer) {
        this.model = model;
        this.pointer = pointer;
        shownWhen(model.apart().map(examples -> !examples.isEmpty()), styled(this, "apart"));
        model.apart().subscribe(examples -> show());
        model.guesses().subscribe((before, now) -> show());
    }

    private void show() {
        getChildren().clear();
        Stream.of(Side.values())
                .forEach(side -> add(
                        side,
                        model.apart().getValue().stream()
                                .filter(example -> example.shouldMatch() == (side == Side.ACCEPT))
                                .toList()));
        List<FixCard> guesses = model.guesses().getValue();
        if (!guesses.isEmpty()) {
            getChildren()
                    .add(Fold.of(
                            WORDS.text(guesses.size() == 1 ? "fixes.guesses.one" : "fixes.guesses", guesses.size()),
                            WORDS.text("fixes.others.fold"),
                            this,
                            () -> guesses.stream()
                                    .map(card -> new FixCardView(model, card, false, "", pointer))
                                    .toList()));
        }
    }

    private void add(Side side, List<Example> examples) {
        if (examples.isEmpty()) {
            return;
        }
        getChildren()
                .add(new SentenceView(pointer)
                        .show(WORDS.sentence(
                                examples.size() == 1 ? "fixes.apart.one" : "fixes.apart", examples.size())));
        examples.stream()
                .limit(MOST_LISTED)
                .forEach(example -> getChildren()
                        .add(new SentenceView(pointer).show(Visible.quoted(example.text(), QUOTED_SYMBOLS))));
        Sentence advice = WORDS.sentence("fixes.apart.advice." + styleOf(side));
        getChildren()
                .add(new SentenceView(pointer, "note")
                        .show(
                                examples.size() > MOST_LISTED
                                        ? WORDS.sentence("fixes.apart.more", examples.size() - MOST_LISTED, advice)
                                        : advice));
        Button move = styled(
                button(WORDS.text("fixes.apart.move." + styleOf(side)), () -> {
                    // The button is about to disappear, and the focus would then jump to the toolbar.
                    getParent().requestFocus();
                    model.moveOver(examples);
                }),
                "compact");
        move.setId("move-" + styleOf(side));
        getChildren().add(move);
    }
}
