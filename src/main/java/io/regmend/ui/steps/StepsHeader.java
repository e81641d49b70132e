package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.parts.BusySign;
import io.regmend.words.Messages;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The line over the tape: which lookaround and match the stepper is at. Its height never changes. */
public final class StepsHeader extends HBox {
    private static final Messages WORDS = Messages.of("ui");

    /** {@code middle} takes the room that is left. With {@code brief}, the match is named only if there are others. */
    public StepsHeader(JumpsViewModel jumps, Node middle, boolean brief) {
        Button out = styled(button(WORDS.text("steps.out"), jumps::stepOut), "compact");
        out.setId("step-out");
        ObservableValue<Boolean> slow = lasting(jumps.busy());
        styled(this, "row")
                .getChildren()
                .addAll(
                        shownWhen(jumps.isInside(), breadcrumb(jumps)),
                        middle,
                        new BusySign(WORDS.text("steps.running"), slow),
                        shownWhen(slow, styled(button(WORDS.text("steps.stop"), jumps::cancel), "compact")),
                        shownWhen(
                                brief ? both(not(jumps.isInside()), jumps.hasOtherMatches()) : not(jumps.isInside()),
                                matches(jumps)),
                        shownWhen(jumps.isInside(), out));
    }

    public static Label caption(StepsViewModel model, JumpsViewModel jumps) {
        Label caption = note(jumps.refusal().flatMap(why -> why.isEmpty() ? model.caption() : jumps.refusal()));
        caption.setId("caption");
        return caption;
    }

    private static HBox breadcrumb(JumpsViewModel jumps) {
        HBox trail = styled(new HBox(), "breadcrumb");
        jumps.breadcrumb().subscribe(checks -> {
            trail.getChildren().setAll(crumb(WORDS.text("pattern.name"), () -> jumps.stepOutTo(0)));
            for (int i = 0; i < checks.size(); i++) {
                int depth = i + 1;
                Hyperlink crumb = crumb(checks.get(i).title(), () -> jumps.stepOutTo(depth));
                trail.getChildren()
                        .addAll(
                                heading("›"),
                                styled(crumb, "check", styleOf(checks.get(i).outcome())));
            }
        });
        return trail;
    }

    private static Hyperlink crumb(String text, Runnable action) {
        Hyperlink crumb = new Hyperlink(text);
        crumb.setOnAction(event -> action.run());
        return crumb;
    }

    private static HBox matches(JumpsViewModel jumps) {
        Label caption = note(jumps.matchCaption());
        caption.setId("match");
        caption.setMinWidth(USE_PREF_SIZE);
        Button previous = button(Feather.CHEVRON_LEFT, WORDS.text("steps.previousMatch"), () -> jumps.matchBy(-1));
        Button next = button(Feather.CHEVRON_RIGHT, WORDS.text("steps.nextMatch"), () -> jumps.matchBy(1));
        next.setId("next-match");
        HBox buttons = joined(styled(previous, "compact"), styled(next, "compact"));
        return styled(new HBox(caption, shownWhen(jumps.hasOtherMatches(), buttons)), "row");
    }
}
