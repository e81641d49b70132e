package io.regmend.ui.fixes;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.dimmedWhen;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.repair.search.Strategy;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Borrowed;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.Segments;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.OptionalInt;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The list of fixes, under the choice of strategy. */
public final class FixesView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    private final FixesViewModel model;
    private final Pointer pointer;
    private final Keymap keymap;
    private final VBox cards = new VBox(8);
    private List<FixCard> shown = List.of();

    public FixesView(FixesViewModel model, Pointer pointer, Keymap keymap, ObservableValue<Boolean> work) {
        this.keymap = keymap;
        this.model = model;
        this.pointer = pointer;
        ObservableValue<Boolean> slow = lasting(model.busy());
        // The Work layout has no room for the choice of strategy. It is in the menu too.
        ObservableValue<Boolean> brief = both(work, model.strategy().map(Strategy.BEST::equals));
        Node places = places();
        HBox header = new HBox(
                heading(WORDS.text("fixes.title")),
                shownWhen(slow.map(now -> !now), note(model.caption())),
                new BusySign(WORDS.text("fixes.busy"), slow),
                stretched(new Borrowed(both(brief, not(slow)), () -> places)),
                shownWhen(not(brief), spacer()),
                shownWhen(
                        not(brief),
                        styled(
                                Segments.of(
                                        List.of(Strategy.values()),
                                        FixesView::nameOf,
                                        model.strategy(),
                                        model::setStrategy),
                                "compact")));

        Label notice = styled(note(model.notice()), "notice");
        notice.setMinHeight(USE_PREF_SIZE);
        // Hide the notice while new examples are judged and searched, since "No example fails" may be untrue.
        notice.opacityProperty()
                .bind(both(not(slow), not(lasting(model.stale()))).map(current -> current ? 1 : 0));
        Button more = styled(button(WORDS.text("fixes.more"), model::loadMore), "compact");
        more.setId("more");
        more.setMaxWidth(Double.MAX_VALUE);
        VBox content = new VBox(
                place(),
                shownWhen(model.notice().map(text -> !text.isEmpty()), notice),
                new Borrowed(both(not(brief), places.visibleProperty()), () -> places),
                cards,
                new ApartView(model, pointer),
                shownWhen(model.hasMore(), more),
                textFix());
        ScrollPane scroller = scrolling(dimmedWhen(lasting(model.stale()), styled(content, "cards")));
        CutCover list = new CutCover(scroller, List.of(content, cards));
        setVgrow(list, Priority.ALWAYS);

        styled(this, "fixes")
                .getChildren()
                .addAll(styled(header, "pane-header"), list, dimmedWhen(lasting(model.stale()), question()));
        setMinSize(300, 0);
        model.cards().subscribe(this::show);
        shownWhen(model.cards().map(some -> !some.isEmpty()), cards);
        model.strategy().subscribe((before, now) -> scroller.setVvalue(0));
    }

    /** The {@link Keymap} action that applies the card at an index, counted from 0. */
    public static String applyAction(int index) {
        return "fixes.apply." + (index + 1);
    }

    public static String nameOf(Strategy strategy) {
        return WORDS.text("fixes.strategy." + styleOf(strategy));
    }

    /** The yes-or-no question. It stays in view under the list, so it comes and goes without moving a card. */
    private Node question() {
        Button yes = styled(button(WORDS.text("fixes.yes"), () -> model.answer(Side.ACCEPT)), "compact");
        Button no = styled(button(WORDS.text("fixes.no"), () -> model.answer(Side.REJECT)), "compact");
        yes.setId("yes");
        no.setId("no");
        HBox row = aside(model.question(), "question", yes, no);
        row.setMinHeight(USE_PREF_SIZE);
        return row;
    }

    private Node textFix() {
        Button apply = styled(button(WORDS.text("fixes.text"), model::applyTextFix), "compact");
        apply.setId("apply-text");
        return aside(model.textFix(), "text-fix", apply);
    }

    private HBox aside(ObservableValue<Sentence> sentence, String name, Button... buttons) {
        SentenceView words = FixCardView.wrapping(new SentenceView(pointer).follow(sentence));
        words.setId(name);
        HBox row = styled(new HBox(words), "row", "aside", name);
        row.getChildren().addAll(buttons);
        return shownWhen(words.visibleProperty(), row);
    }

    private Node places() {
        Button all = styled(button(WORDS.text("fixes.applyAll"), model::applyAll), "compact", Styles.ACCENT);
        all.setId("apply-all");
        all.setOnMouseEntered(event -> model.previewAll());
        all.setOnMouseExited(event -> model.endPreview());
        all.setMinWidth(USE_PREF_SIZE);
        return shownWhen(
                model.places().map(text -> !text.isEmpty()),
                styled(new HBox(note(model.places()), spacer(), shownWhen(model.canApplyAll(), all)), "row", "places"));
    }

    private Node place() {
        Hyperlink all = new Hyperlink(WORDS.text("fixes.place.all"));
        all.setOnAction(event -> model.showAllPlaces());
        Label title = note(model.place().map(label -> WORDS.text("fixes.place", label.orElse(0))));
        return shownWhen(
                model.place().map(OptionalInt::isPresent), styled(new HBox(title, spacer(), all), "row", "place"));
    }

    /** Cards that stay in their place keep their nodes, so that loading more does not fold them up. */
    private void show(List<FixCard> next) {
        int kept = 0;
        while (kept < Math.min(shown.size(), next.size()) && shown.get(kept).equals(next.get(kept))) {
            kept++;
        }
        cards.getChildren().remove(kept, shown.size());
        for (int i = kept; i < next.size(); i++) {
            cards.getChildren()
                    .add(new FixCardView(
                                    model,
                                    next.get(i),
                                    i == 0 && !model.canApplyAll().getValue(),
                                    keymap.shown(applyAction(i)),
                                    pointer)
                            .numbered(i + 1));
        }
        shown = next;
    }
}
