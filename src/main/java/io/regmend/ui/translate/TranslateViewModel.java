package io.regmend.ui.translate;

import io.regmend.limits.Budget;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Document;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Offers a translation when the user changes the flavor, and another flavor when a foreign pattern is pasted. */
public final class TranslateViewModel {
    private final Editor editor;
    private final JobLane lane;
    private final ObjectProperty<Optional<Offer>> offer = new SimpleObjectProperty<>(Optional.empty());
    /** The document before its flavor was changed. It is kept through further changes of flavor, and translations. */
    private Optional<Document> origin = Optional.empty();
    /** The patterns that count as the origin's: its own, and each translation that the user took. */
    private final Set<String> versions = new HashSet<>();

    private boolean taking;

    public TranslateViewModel(Editor editor, Threads threads) {
        this.editor = editor;
        lane = new JobLane(threads);
        editor.state().subscribe((before, now) -> follow(before.document(), now.document()));
        editor.onOpen(document -> dismiss());
    }

    public ObservableValue<Optional<Offer>> offer() {
        return offer;
    }

    /** Takes an action as one undo step. It does nothing while the offer is being brought up to date. */
    public void take(Offer.Action action) {
        if (!lane.busy().get()) {
            taking = true;
            editor.change(action.change().apply(editor.document()), editor.selected());
            taking = false;
        }
    }

    public void takeFirst() {
        offer.get().flatMap(now -> now.actions().stream().findFirst()).ifPresent(this::take);
    }

    public void dismiss() {
        origin = Optional.empty();
        versions.clear();
        hide();
    }

    private void follow(Document before, Document now) {
        boolean edited = !before.pattern().equals(now.pattern());
        if (!edited && before.dialect().equals(now.dialect())) {
            return;
        }
        if (taking) {
            versions.add(now.pattern());
        } else if (!versions.contains(now.pattern())) {
            dismiss();
        }
        if (!edited
                && origin.isEmpty()
                && !now.pattern().isEmpty()
                && before.dialect().flavor() != now.dialect().flavor()
                && SyntaxTree.ifValid(before.pattern(), before.dialect()).isPresent()) {
            origin = Optional.of(before);
            versions.add(before.pattern());
        }
        if (origin.filter(first -> first.dialect().flavor() != now.dialect().flavor())
                .isPresent()) {
            Document first = origin.get();
            show(budget -> Offers.toTranslate(first, now, budget));
        } else if (edited
                && TextEdit.between(before.pattern(), now.pattern())
                                .replacement()
                                .length()
                        > 1
                && !now.setting().isFormal()) {
            show(budget -> Offers.toSwitch(now));
        } else {
            dismiss();
        }
    }

    private void show(Function<Budget, Optional<Offer>> job) {
        lane.run(job, offer::set, reason -> hide());
    }

    private void hide() {
        lane.cancel();
        offer.set(Optional.empty());
    }
}
