package io.regmend.ui.figure;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.layout.Box;
import io.regmend.layout.Point;
import org.junit.jupiter.api.Test;

class CameraTest {
    private final Camera camera = Camera.fitting(new Box(0, 0, 1000, 200), 500, 400);

    @Test
    void fittingShowsTheLongerSideWhole() {
        assertThat(camera).isEqualTo(new Camera(500, 100, 0.5));
    }

    @Test
    void zoomingKeepsThePointUnderTheMouse() {
        assertThat(camera.zoomed(2, 100, -30).pointAt(100, -30)).isEqualTo(new Point(700, 40));
    }

    @Test
    void itMovesOnlyForWhatIsOutOfView() {
        Camera close = new Camera(0, 0, 1);

        assertThat(close.showing(new Box(100, 10, 140, 50), new Box(-900, -900, 900, 900), 500, 400))
                .isEqualTo(close);
        assertThat(close.showing(new Box(400, 10, 440, 50), new Box(-900, -900, 900, 900), 500, 400))
                .isEqualTo(new Camera(420, 0, 1));
    }
}
