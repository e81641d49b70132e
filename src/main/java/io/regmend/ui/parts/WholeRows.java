package io.regmend.ui.parts;

import javafx.scene.layout.Region;

/** Shrinks a list to a whole number of rows, so that none is cut through. All rows must have the same height. */
public final class WholeRows extends Region {
    private final Region list;
    private final double row;
    private final double fixed;

    /** {@code fixed} is the height of what does not scroll, such as a table's headings. */
    public WholeRows(Region list, double row, double fixed) {
        this.list = list;
        this.row = row;
        this.fixed = fixed;
        getChildren().add(list);
    }

    @Override
    protected void layoutChildren() {
        list.resizeRelocate(0, 0, getWidth(), fixed + Math.max(0, Math.floor((getHeight() - fixed) / row)) * row);
    }
}
