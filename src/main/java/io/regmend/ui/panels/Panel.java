package io.regmend.ui.panels;

import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * A tab under the fixes.
 *
 * @param name picks the tab's title, which is the message {@code panel.<name>}
 * @param view makes the content. It is told whether it can be seen, so that a hidden panel need do no work.
 */
public record Panel(String name, Function<ObservableValue<Boolean>, Node> view) {}
