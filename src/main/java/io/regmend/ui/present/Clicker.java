package io.regmend.ui.present;

import io.regmend.construction.Method;
import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.construction.ConstructionViewModel;
import io.regmend.ui.steps.StepsViewModel;
import javafx.beans.value.ObservableValue;

/**
 * What the two keys of a presenter's clicker do. In a presentation they go on from the last step of the text through
 * all the constructions.
 */
public record Clicker(
        StepsViewModel steps,
        PredictViewModel predict,
        AutomatonViewModel automaton,
        ObservableValue<Boolean> lecturing) {
    public void forward() {
        if (automaton.construction().isOpen().getValue()) {
            automaton.construction().forward();
        } else if (lecturing.getValue() && steps.step() == steps.lastStep()) {
            automaton.construct(Method.NFA);
        } else {
            predict.forward();
        }
    }

    public void back() {
        ConstructionViewModel construction = automaton.construction();
        if (!construction.isOpen().getValue()) {
            steps.back();
        } else if (lecturing.getValue() && construction.isAtTheVeryStart()) {
            construction.close();
        } else {
            construction.back();
        }
    }
}
