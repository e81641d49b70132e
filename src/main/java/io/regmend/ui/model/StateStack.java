package io.regmend.ui.model;

import io.regmend.syntax.TextEdit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The states to undo, or to redo. A document's text may have megabytes, so only the top state keeps it whole. Each
 * state below keeps only the edit that turns the text of the state above into its own.
 */
final class StateStack {
    private static final int DEEPEST = 500;

    /** The most characters that all those edits may hold. Beyond that, the oldest states are dropped. */
    private static final long MOST_CHARACTERS = 40_000_000;

    private record Packed(Editor.State rest, TextEdit text) {}

    private final Deque<Packed> below = new ArrayDeque<>();
    private Editor.@Nullable State top;

    boolean isEmpty() {
        return top == null;
    }

    void clear() {
        top = null;
        below.clear();
    }

    void push(Editor.State state) {
        if (top != null) {
            below.push(new Packed(
                    withText(top, ""),
                    TextEdit.between(state.document().text(), top.document().text())));
        }
        top = state;
        while (below.size() >= DEEPEST
                || below.stream()
                                .mapToLong(packed -> packed.text.replacement().length())
                                .sum()
                        > MOST_CHARACTERS) {
            below.removeLast();
        }
    }

    Editor.State pop() {
        Editor.State popped = Objects.requireNonNull(top);
        Packed next = below.poll();
        top = next == null
                ? null
                : withText(next.rest, next.text.applyTo(popped.document().text()));
        return popped;
    }

    private static Editor.State withText(Editor.State state, String text) {
        return new Editor.State(state.document().withText(text), state.selected());
    }
}
