package io.regmend.ui.toolbar;

import io.regmend.automata.language.Alphabet;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.ui.model.Editor;
import io.regmend.workspace.Document;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** What is done to the document as a whole: choosing how its pattern is read, undo and redo. */
public final class ToolbarViewModel {
    private final Editor editor;
    private final ObservableValue<Dialect> dialect;

    public ToolbarViewModel(Editor editor) {
        this.editor = editor;
        dialect = editor.state().map(state -> state.document().dialect());
    }

    public ObservableValue<Flavor> flavor() {
        return dialect.map(Dialect::flavor);
    }

    /**
     * Changes the flavor. For a formal one, the untouched worked example is swapped for one from a theory course. On the
     * way from a formal one to a practical one, the alphabet is dropped.
     */
    public void setFlavor(Flavor flavor) {
        Dialect before = dialect.getValue();
        boolean leavesTheory = before.flavor().has(Flavor.Trait.FORMAL) && !flavor.has(Flavor.Trait.FORMAL);
        Dialect next = before.withFlavor(flavor).withAlphabet(leavesTheory ? "" : before.alphabet());
        if (editor.document().equals(Document.WORKED_EXAMPLE) && flavor.has(Flavor.Trait.FORMAL)) {
            editor.change(Document.workedExample(flavor).withDialect(next), Optional.empty());
        } else {
            setDialect(next);
        }
    }

    public ObservableValue<Mode> mode() {
        return editor.state().map(state -> state.document().mode());
    }

    public void setMode(Mode mode) {
        editor.change(editor.document().withMode(mode), editor.selected());
    }

    public ObservableValue<Set<Flag>> flags() {
        return dialect.map(Dialect::flags);
    }

    public ObservableValue<String> flagLetters() {
        return dialect.map(Dialect::flagLetters);
    }

    public void toggle(Flag flag) {
        Set<Flag> flags = new HashSet<>(dialect.getValue().flags());
        if (!flags.remove(flag)) {
            flags.add(flag);
        }
        setDialect(dialect.getValue().withFlags(flags));
    }

    /** Whether to show the alphabet. A named one applies in every flavor, so it is always shown. */
    public ObservableValue<Boolean> hasAlphabet() {
        return dialect.map(
                now -> now.flavor().has(Flavor.Trait.FORMAL) || !now.alphabet().isEmpty());
    }

    public ObservableValue<String> alphabet() {
        return dialect.map(Dialect::alphabet);
    }

    public void setAlphabet(String typed) {
        setDialect(dialect.getValue().withAlphabet(Alphabet.typed(typed)));
    }

    /** Whether a text in the field stands for the alphabet in force, and so need not be replaced. */
    public boolean isAlphabet(String typed) {
        return Stream.of(typed, Alphabet.typed(typed))
                .anyMatch(dialect.getValue().alphabet()::equals);
    }

    public ObservableValue<Boolean> canUndo() {
        return editor.state().map(state -> editor.canUndo());
    }

    public ObservableValue<Boolean> canRedo() {
        return editor.state().map(state -> editor.canRedo());
    }

    public void undo() {
        editor.undo();
    }

    public void redo() {
        editor.redo();
    }

    private void setDialect(Dialect next) {
        editor.change(editor.document().withDialect(next), editor.selected());
    }
}
