package io.regmend.ui.parts;

import javafx.scene.layout.Region;

/** Gives a list of rows of one height only as much room as whole rows fill, so that none is cut through. */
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
