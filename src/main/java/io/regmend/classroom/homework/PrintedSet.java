package io.regmend.classroom.homework;

import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.InexactException;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.QuestionFigure;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.classroom.lesson.Page;
import io.regmend.classroom.lesson.Prediction;
import io.regmend.exchange.drawing.GraphFormat;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A set as one HTML page that needs no other file. The worksheet comes first, and its answer key on a new sheet. */
public final class PrintedSet {
    private static final Messages WORDS = Messages.of("classroom");
    private static final String HEAD = """
<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 11pt/1.45 sans-serif; max-width: 44em; margin: 2em auto; padding: 0 1em; color: #000; }
code, pre { font-family: "DejaVu Sans Mono", Consolas, Menlo, monospace; font-size: 95%; white-space: pre-wrap; }
code { background: #f0f0f0; padding: 0 .2em; }
h3 { margin: 1.4em 0 .2em; } p { margin: .4em 0; }
section { break-inside: avoid; } h2 { break-after: avoid; }
svg { display: block; max-width: 100%; max-height: 14em; height: auto; }
table { border-collapse: collapse; } th, td { border: 1px solid #888; padding: .1em .6em; }
            .facts { color: #333; font-size: 92%; }
.line { border-bottom: 1px solid #555; margin-top: 1.5em; color: #555; }
.key { break-before: page; margin-top: 4em; }
.choices { list-style: lower-alpha; }
</style>
""";

    private final StringBuilder sheet = new StringBuilder();
    private final StringBuilder key = new StringBuilder();
    private final Budget budget;
    private int exercises;
    private int questions;

    private PrintedSet(Budget budget) {
        this.budget = budget;
    }

    /** Writes the page. The answer key has no answer for a sealed exercise. */
    public static String of(ExerciseSet set, boolean withKey, Budget budget) {
        PrintedSet printed = new PrintedSet(budget);
        for (Lesson lesson : set.lessons()) {
            if (!lesson.title().equals(set.title()) && lesson.pages().size() > 1) {
                printed.sheet.append(tag("h2", text(lesson.title())));
            }
            lesson.pages().forEach(page -> printed.add(page, lesson));
        }
        return HEAD + tag("title", text(set.title())) + "</head><body>\n" + tag("h1", text(set.title()))
                + line("print.name") + printed.sheet
                + (withKey
                        ? "<div class=\"key\">\n" + tag("h1", words("print.key", set.title())) + printed.key
                                + "</div>\n"
                        : "")
                + "</body></html>\n";
    }

    private void add(Page page, Lesson lesson) {
        sheet.append("<section>\n");
        if (page instanceof Page.Task task) {
            String title = task.title().isEmpty() && lesson.pages().size() == 1 ? lesson.title() : task.title();
            String number = WORDS.text("print.exercise", ++exercises);
            String heading = tag(
                    "h3",
                    text(
                            title.isEmpty() || title.equalsIgnoreCase(number)
                                    ? number
                                    : WORDS.text("print.titled", number, title)));
            sheet.append(heading);
            add(task.exercise(), heading);
        } else if (page instanceof Page.Reading reading) {
            sheet.append(reading.title().isEmpty() ? "" : tag("h3", text(reading.title())))
                    .append(reading.text().html());
            reading.example()
                    .ifPresent(example -> sheet.append(facts(List.of(
                            WORDS.sentence(
                                    "print.pattern",
                                    Sentence.code(example.problem().pattern())),
                            example.text().isEmpty()
                                    ? Sentence.EMPTY
                                    : WORDS.sentence("print.text", Sentence.code(Visible.text(example.text())))))));
            reading.prediction().ifPresent(this::add);
        }
        sheet.append("</section>\n");
    }

    private void add(Prediction prediction) {
        String number = words("print.question", ++questions);
        sheet.append(tag("p", tag("b", number))).append("<ol class=\"choices\">\n");
        prediction.choices().forEach(choice -> sheet.append(tag("li", html(Sentence.marked(choice)))));
        sheet.append("</ol>\n");
        key.append(tag(
                "section",
                tag("h3", number)
                        + tag("p", html(Sentence.marked(prediction.choices().get(prediction.right()))))
                        + tag("p", html(Sentence.marked(prediction.why())))));
    }

    private void add(Exercise exercise, String heading) {
        Exercise.Extras extras = exercise.extras();
        sheet.append(exercise.statement().html())
                .append(extras.figure().map(this::svg).orElse(""))
                .append(extras.start().isEmpty() ? "" : tag("p", words("print.start", Sentence.code(extras.start()))))
                .append(facts(List.of(extras.form().inWords(), setting(exercise))))
                .append(facts(List.of(
                        examples("print.accept", exercise.accept()), examples("print.reject", exercise.reject()))))
                .append(line("print.answer"));
        key.append(tag(
                "section",
                heading
                        + tag(
                                "p",
                                exercise.pattern()
                                        .map(pattern -> html(Sentence.code(pattern)))
                                        .orElseGet(() -> words("print.sealed")))
                        + (exercise.pattern().isPresent()
                                        && extras.figure().isEmpty()
                                        && exercise.setting().isFormal()
                                ? minimalDfa(exercise)
                                : "")));
    }

    /** The target's minimal DFA as SVG. Empty if there is none, or if it would not fit on a page. */
    private String minimalDfa(Exercise exercise) {
        try {
            return svg(QuestionFigure.DFA.of(exercise, budget));
        } catch (InexactException | LimitException none) {
            budget.check();
            return "";
        }
    }

    private String svg(DrawnAutomaton drawn) {
        String file = GraphFormat.SVG.write(Drawing.of(drawn.automaton(), Set.of(), budget));
        return file.substring(file.indexOf("<svg"));
    }

    private static Sentence setting(Exercise exercise) {
        Setting setting = exercise.setting();
        Dialect dialect = setting.dialect();
        return Sentence.join(
                " ",
                List.of(
                        dialect.flavor().has(Flavor.Trait.FORMAL)
                                ? WORDS.sentence("print.flavor.formal")
                                : WORDS.sentence(
                                        "print.flavor", dialect.flavor().title()),
                        exercise.alphabetInWords(),
                        dialect.flags().isEmpty()
                                ? Sentence.EMPTY
                                : WORDS.sentence("print.flags", dialect.flagLetters()),
                        setting.mode() == Mode.SEARCH ? WORDS.sentence("print.search") : Sentence.EMPTY));
    }

    private static Sentence examples(String key, List<String> texts) {
        return texts.isEmpty()
                ? Sentence.EMPTY
                : WORDS.sentence(
                        key,
                        Sentence.join(
                                ", ",
                                texts.stream()
                                        .map(text -> Visible.quoted(text, Integer.MAX_VALUE))
                                        .toList()));
    }

    private static String facts(List<Sentence> facts) {
        return "<p class=\"facts\">" + html(Sentence.join(" ", facts)) + "</p>\n";
    }

    private static String line(String key) {
        return "<p class=\"line\">" + words(key) + "</p>\n";
    }

    private static String words(String key, Object... arguments) {
        return html(WORDS.sentence(key, arguments));
    }

    private static String html(Sentence sentence) {
        return sentence.runs().stream()
                .map(run -> run.style() == Sentence.Style.PLAIN
                        ? text(run.text())
                        : "<code>" + text(run.text()) + (run.style() == Sentence.Style.STRUCK ? "\u0338" : "")
                                + "</code>")
                .collect(Collectors.joining());
    }

    private static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">\n";
    }

    private static String text(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
