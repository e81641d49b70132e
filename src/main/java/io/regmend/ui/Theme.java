package io.regmend.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;

/** The look of the window: AtlantaFX's controls, the bundled fonts, and our own light or dark palette. */
final class Theme {
    private static final List<String> FONTS = List.of("Inter-Regular.otf", "Inter-Bold.otf", "DejaVuSansMono.ttf");

    private Theme() {}

    static void loadFonts() {
        FONTS.forEach(font -> Font.loadFont(Theme.class.getResourceAsStream("/fonts/" + font), 0));
    }

    static List<Image> icons() {
        return Stream.of(32, 256)
                .map(size -> new Image(
                        Objects.requireNonNull(Theme.class.getResourceAsStream("/icons/regmend-" + size + ".png"))))
                .toList();
    }

    static void apply(Scene scene, boolean dark) {
        Application.setUserAgentStylesheet(
                dark ? new PrimerDark().getUserAgentStylesheetBSS() : new PrimerLight().getUserAgentStylesheetBSS());
        scene.getStylesheets()
                .setAll(
                        sheet(dark ? "dark" : "light"),
                        sheet("controls"),
                        sheet("panes"),
                        sheet("classroom"),
                        sheet("work"),
                        sheet("diagram"));
    }

    private static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/styles/" + name + ".css"))
                .toExternalForm();
    }
}
