package io.regmend.ui.groups;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.Desk;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupsViewModelTest {
    private final Desk desk = Desk.on("(?<year>\\d+)-(\\d+)", "24-12");
    private final GroupsViewModel groups = desk.model().groups();

    @Test
    void aHiddenPanelDoesNoWork() {
        assertThat(groups.rows().getValue()).isEmpty();
    }

    @Test
    void pointingAtAGroupLightsItsLabelsAndSymbols() {
        desk.act(window -> groups.setVisible(true));
        assertThat(groups.rows().getValue()).extracting(GroupRow::title).containsExactly("1 year", "2");

        groups.pointAt(groups.rows().getValue().get(1));
        assertThat(desk.model().pointer().labels().get()).containsExactly(3);
        assertThat(IntStream.range(0, 5)
                        .filter(place -> desk.model()
                                .steps()
                                .isPointedAt(place, desk.model().pointer())))
                .containsExactly(3, 4);
    }
}
