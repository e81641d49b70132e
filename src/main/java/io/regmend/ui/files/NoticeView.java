package io.regmend.ui.files;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** A line at the foot of the window, about what has just happened to a file or the clipboard. */
public final class NoticeView extends HBox {
    public NoticeView(FilesViewModel model) {
        SentenceView words = stretched(new SentenceView(new Pointer()).follow(model.notice()));
        words.setId("notice");
        words.setMaxHeight(USE_PREF_SIZE);
        Button dismiss =
                styled(button(Feather.X, Messages.of("ui").text("files.dismiss"), model::dismiss), Styles.FLAT);
        shownWhen(words.visibleProperty(), styled(this, "row", "notice-bar"))
                .getChildren()
                .addAll(words, dismiss);
        setMinSize(0, USE_PREF_SIZE);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
    }
}
