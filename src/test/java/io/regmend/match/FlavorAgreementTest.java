package io.regmend.match;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Novelty;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import io.regmend.testing.ById;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.FlavorPatterns;
import io.regmend.testing.Matchers;
import io.regmend.testing.RealMatcher;
import io.regmend.testing.RealMatcher.Question;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import io.regmend.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Syntax errors, verdicts, groups and all matches of a search, against the real engines. */
class FlavorAgreementTest {
    private final Disagreements disagreements = new Disagreements();
    private boolean errorsCount;

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void agreesOnRandomPatterns(@ById Flavor flavor, @TempDir Path folder) throws IOException, InterruptedException {
        List<Question> questions = new ArrayList<>();
        for (boolean rich : List.of(false, true)) {
            FlavorPatterns patterns = new FlavorPatterns(Seeded.random(), flavor, rich);
            for (int i = 0; i < Seeded.cases(600); i++) {
                questions.add(new Question(patterns.source(), patterns.dialect(), patterns.texts(6)));
            }
        }
        compare(flavor, questions, folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void rejectsWhatTheRealEngineRejects(@ById Flavor flavor, @TempDir Path folder)
            throws IOException, InterruptedException {
        FlavorPatterns patterns = new FlavorPatterns(Seeded.random(), flavor, true);
        errorsCount = true;
        List<String> texts = List.of("", "a", "ab1-A\\c\n", "\1\b{1}k<n>8,]p");
        compare(
                flavor,
                Stream.generate(() -> new Question(patterns.jumble(), patterns.dialect(), texts))
                        .limit(Seeded.cases(6000))
                        .toList(),
                folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript", "pcre", "go"})
    void agreesOnLetterCaseAndClasses(@ById Flavor flavor, @TempDir Path folder)
            throws IOException, InterruptedException {
        String odd = "iIİısSſkK\u212AßẞσςΣµμǄǅǆ\u0345ιᾀᾈ𐐀𐐨ꭰᎠ½²٣\u001C\u0085\u00A0\u180E\uFEFF_";
        List<Question> questions = new ArrayList<>();
        for (String flags :
                List.of("", "i", flavor == PythonFlavor.PYTHON ? "ia" : flavor == GoFlavor.GO ? "is" : "iu")) {
            Dialect dialect = Dialects.JAVA.withFlavor(flavor).withFlags(flags);
            Stream.concat(
                            odd.codePoints()
                                    .mapToObj(Character::toString)
                                    .flatMap(s -> Stream.of(s, "[^" + s + "]", "(" + s + ")\\1")),
                            Stream.of("\\w", "\\W", "\\d", "\\s", "\\b", "[a-z]", "[^\\W]", "[Α-Ω]", "(.)\\1"))
                    .forEach(pattern -> questions.add(new Question(pattern, dialect, List.of(odd))));
        }
        compare(flavor, questions, folder);
    }

    @Test
    void agreesOnJavaScriptProperties(@TempDir Path folder) throws IOException, InterruptedException {
        Dialect dialect = Dialects.JAVA.withFlavor(JavaScriptFlavor.JAVASCRIPT).withFlags("u");
        String text = "aFzß7ａ字ǅⅧ_ \u200D\uFDD0\u0378🇩";
        compare(
                JavaScriptFlavor.JAVASCRIPT,
                Stream.of(
                                "Any ASCII Assigned AHex Hex Alpha Lower Upper Cased Ideo White_Space Join_C NChar RI IDS gc=Lt gc=No! x=y"
                                        .split(" "))
                        .map(name -> new Question("\\p{" + name + "}", dialect, List.of(text)))
                        .toList(),
                folder);
    }

    @Test
    void agreesOnTheBoundariesOfJava21(@TempDir Path folder) throws IOException, InterruptedException {
        Random random = Seeded.random();
        List<Question> questions = new ArrayList<>();
        for (String pattern : List.of("\\b", "\\B.", "\\b\\w+\\b", "(?U)\\b", "(?iu)\\bé")) {
            questions.add(new Question(
                    pattern,
                    Dialects.JAVA21,
                    Stream.generate(() -> Texts.random(random, 5, "a_1é٣ \u0301"))
                            .limit(Seeded.cases(200))
                            .toList()));
        }
        compare(JavaFlavor.JAVA21, questions, folder);
    }

    private static boolean isNewerThanTheEngine(Expression expression) {
        SyntaxTree tree = expression.syntax();
        return tree.nodes().stream()
                .flatMap(node -> tree.dialect().flavor().novelty(node, tree).stream())
                .anyMatch(Novelty::tooNew);
    }

    private void compare(Flavor flavor, List<Question> questions, Path folder)
            throws IOException, InterruptedException {
        RealMatcher.Reply reply = RealMatcher.ask(flavor, questions, folder);
        if (!reply.sameVersion()) {
            disagreements.skipDifferences();
        }
        for (int i = 0; i < questions.size(); i++) {
            compare(questions.get(i), reply.answers().get(i));
        }
        disagreements.assertNone();
    }

    private void compare(Question question, List<String> real) {
        Supplier<String> name =
                () -> "/" + question.pattern() + "/" + question.dialect().flagLetters();
        Expression expression;
        try {
            expression = Expression.parse(question.pattern(), question.dialect());
        } catch (PatternException refused) {
            // An error that the real engine shares is an answer. Where all patterns should be valid, it tests nothing.
            boolean answered = refused.kind() == PatternException.Kind.SYNTAX && errorsCount;
            question.texts().forEach(text -> disagreements.uses(answered));
            disagreements.compare(
                    refused.kind() == PatternException.Kind.SYNTAX ? "syntax" : "valid", real.get(0), name);
            return;
        }
        if (real.get(0).equals("syntax") && !disagreements.uses(!isNewerThanTheEngine(expression))) {
            return;
        }
        disagreements.compare("valid", real.get(0), name);
        Matcher whole = Matchers.fresh(expression, Mode.WHOLE_TEXT);
        Matcher search = Matchers.fresh(expression, Mode.SEARCH);
        Matcher cached = Matchers.warm(expression, Mode.SEARCH);
        for (int i = 1; i < real.size(); i++) {
            String text = question.texts().get(i - 1);
            if (!disagreements.uses(!real.get(i).equals("crash"))) {
                continue;
            }
            Supplier<String> subject = () -> Disagreements.describe(expression, text);
            String found;
            try {
                found = Matchers.spans(search.findAll(text, Integer.MAX_VALUE));
                whole.matches(text);
            } catch (LimitException endless) {
                // PCRE2 skips many attempts, and so misses some calls that nest without end.
                disagreements.compare(
                        expression.syntax().nodes().stream().anyMatch(Node.Call.class::isInstance), true, subject);
                disagreements.uses(false);
                continue;
            }
            disagreements.compare(
                    Matchers.spans(cached.findAll(text, Integer.MAX_VALUE)), found, () -> "cached " + subject.get());
            disagreements.compare(
                    Trace.of(search, text).verdict() == Verdict.MATCH,
                    !found.isEmpty(),
                    () -> "trace " + subject.get());
            if (disagreements.uses(!FlavorDifferences.affect(expression, text, real.get(i)))) {
                disagreements.compare(Matchers.spans(whole.findAll(text, 1)) + " / " + found, real.get(i), subject);
            }
        }
    }
}
