package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.claim.Claims;
import io.regmend.claim.Marked;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.construction.Method;
import io.regmend.exchange.OutputFile;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.figure.DrawingImage;
import io.regmend.ui.lesson.Bookmark;
import io.regmend.ui.model.Arrangement;
import io.regmend.workspace.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import org.junit.jupiter.api.Test;

/** Draws the pictures of the manual. Its name keeps it out of the usual run: {@code mvn -Dquick test -Dtest=Screenshots}. */
class Screenshots extends OpenWindow {
    @Test
    void first() {
        interact(() -> model.arrangement().set(Arrangement.Kind.WORK));
        save("first", 1366, 700);
    }

    @Test
    void window() {
        interact(() -> model.files()
                .start(new Document(
                        "(a+b)*abb", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of("aabb", "abb"), List.of("abab"))));
        save("window", 1366, 740);
    }

    @Test
    void work() {
        List<String> lines = List.of(
                "10.0.0.1 - frank [10/Oct/2023:13:55:36 -0700] \"GET /index.html HTTP/1.0\" 200 2326",
                "10.0.0.7 - amy [10/Oct/2023:13:55:36 -0700] \"POST /login HTTP/1.1\" 302 118",
                "10.0.0.3 - amy [10/Oct/2023:13:55:38 -0700] \"PUT /api/items/7 HTTP/1.1\" 201 17",
                "10.0.0.2 - - [10/Oct/2023:13:55:39 -0700] \"GET /img/logo.png HTTP/1.1\" 200 5120",
                "10.0.0.9 - lee [10/Oct/2023:13:55:40 -0700] \"GET /style.css HTTP/1.1\" 304 -",
                "10.0.0.8 - kim [10/Oct/2023:13:55:44 -0700] \"GET /search?q=nfa HTTP/1.1\" 200 731");
        String pattern =
                "^(?<ip>\\S+) - (?<user>\\w+) \\[(?<time>[^\\]]+)\\] \"(?<method>GET|POST) (?<path>\\S+) HTTP/1\\.[01]\" (?<status>\\d{3}) (?<size>\\d+)$";
        interact(() -> model.files()
                .start(new Document(pattern, Dialects.JAVA21, Mode.SEARCH, lines, List.of("GET /index.html"))));
        save("work", 1366, 740);
    }

    @Test
    void text() {
        String text =
                "Invoice 1042, due 2025-03-14\nInvoice 1043, due 2025-04-02, paid 2025-03-30\nInvoice 1044, due 2025-4-9\nInvoice 1045, due 2025-05-21\n";
        interact(() -> {
            model.files()
                    .start(new Document(
                            "(\\d{4})-(\\d\\d)-(\\d\\d)",
                            Dialects.JAVA21,
                            Mode.SEARCH,
                            List.of(),
                            List.of(),
                            text,
                            "$3.$2.$1",
                            Claims.NONE,
                            Optional.empty()));
            model.appearance().dark.set(true);
            model.appearance().workPanels.set(true);
        });
        save("text", 1366, 740);
    }

    @Test
    void lesson() {
        interact(() -> {
            ExerciseSet practice =
                    model.classroom().lesson().builtIn().getValue().get(0);

            model.classroom().lesson().show(new Bookmark(practice, 8, 3));
            model.pattern().type("([a-z]+-?)+");
        });
        for (int hint = 0; hint < 3; hint++) {
            interact(threads::settle).interact(model.classroom().hints()::next);
        }
        save("lesson", 1366, 740);
    }

    @Test
    void present() {
        interact(() -> model.files()
                .start(new Document("(xy+x)*", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of("xz"), List.of())));
        interact(threads::settle).interact(() -> {
            model.presentation().start(1280, 720);

            model.predict().on().set(true);
            List.of(1, 3).forEach(model.predict()::toggle);
            model.predict().forward();
        });
        save("present", 1280, 720);
    }

    @Test
    void translate() {
        interact(() -> model.files()
                .start(new Document(
                        "(?P<key>[a-z_]+)=(?P<value>\\d+)\\Z",
                        Dialects.PYTHON,
                        Mode.SEARCH,
                        List.of("retries=3"),
                        List.of("retries=3x"))));
        seen(() -> true);
        interact(() -> model.toolbar().setFlavor(JavaScriptFlavor.JAVASCRIPT));
        interact(() -> model.arrangement().set(Arrangement.Kind.WORK));
        save("translate", 1366, 700);
    }

    @Test
    void risk() {
        interact(() -> {
            model.files()
                    .start(new Document(
                            "^([A-z]+ ?)*$", Dialects.JAVA21, Mode.SEARCH, List.of("two words"), List.of("a_b")));
            model.appearance().fixes.set(false);
            model.appearance().dark.set(true);
        });
        save("risk", 1400, 860);
    }

    private void save(String name, int width, int height) {
        interact(() -> {
            scene.getWindow().setWidth(width);
            scene.getWindow().setHeight(height);
        });
        // Each round of work and layout may call for another.
        for (int round = 0; round < 4; round++) {
            seen(() -> true);
        }
        Image picture = seen(() -> scene.snapshot(null));
        Path file = Path.of("docs", "images", name + ".png");
        OutputFile.write(file, DrawingImage.png(picture));
        assertThat(picture.getWidth()).isEqualTo(width);
    }

    @Test
    void marks() {
        interact(
                () -> model.files()
                        .start(
                                Marked.document(
                                        "href=\"(.*)\"",
                                        "<nav>⏎  <a href=\"«1:/docs»\" class=\"nav\">Docs</a>⏎  <a href=\"/blog\" class=\"nav\" rel=\"next\">Blog</a>⏎  <a href=\"/about\">About</a>⏎</nav>")));
        seen(() -> true);
        interact(model.steps()::toFailure);
        save("marks", 1366, 740);
    }

    @Test
    void subsets() {
        interact(() -> model.files()
                .start(new Document("(a+b)*abb", Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of(), List.of())));
        seen(() -> true);
        interact(() -> model.automaton().construct(Method.SUBSETS));
        for (int step = 0; step < 8; step++) {
            seen(() -> true);
            interact(model.automaton().construction()::forward);
        }
        save("subsets", 1366, 740);
    }
}
