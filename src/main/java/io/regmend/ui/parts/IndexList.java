package io.regmend.ui.parts;

import java.util.Collections;
import java.util.Objects;
import javafx.collections.ObservableListBase;

/** The list 0, 1, 2, … of a given length, in constant memory: a text can have a million steps. */
public final class IndexList extends ObservableListBase<Integer> {
    private int size;

    public void resize(int next) {
        int before = size;
        size = next;
        beginChange();
        if (next > before) {
            nextAdd(before, next);
        } else if (next < before) {
            nextRemove(next, Collections.nCopies(before - next, 0));
        }
        endChange();
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }
}
