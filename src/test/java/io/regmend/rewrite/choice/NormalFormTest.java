package io.regmend.rewrite.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.automata.language.Comparison;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.rewrite.Focus;
import io.regmend.rewrite.Form;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalFormTest {
    private static final List<String> OPERANDS = List.of(
            "",
            "a",
            "b",
            "a?",
            "a+",
            "a*",
            "b?",
            "a{2}",
            "a{3}",
            "b{2}",
            "a{0,2}",
            "a{1,2}",
            "a{2,3}",
            "a{2,}",
            "a{0}",
            "a{0,0}",
            "ab*",
            "b+a",
            "a+?",
            "(?:a|b)",
            "(?:b|a)*",
            "(a)");

    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '"', textBlock = """
            E_ |x x?
            _E x| x?
            XX1 x|x x
            XX2 x|x|y x|y
            XO1 x|x? x?
            XO2 x|x?|y x?|y
            XP1 x|x+ x+
            XP2 x|x+|y x+|y
            XS1 x|x* x*
            XS2 x|x*|y x*|y
            OX1 x?|x x?
            OX2 x?|x|y x?|y
            OP1 x?|x+ x*
            OP2 x?|x+|y x*|y
            OS1 x?|x* x*
            OS2 x?|x*|y x*|y
            PX1 x+|x x+
            PX2 x+|x|y x+|y
            PO1 x+|x? x*
            PO2 x+|x?|y x*|y
            PS1 x+|x* x*
            PS2 x+|x*|y x*|y
            SX1 x*|x x*
            SX2 x*|x|y x*|y
            SO1 x*|x? x*
            SO2 x*|x?|y x*|y
            SP1 x*|x+ x*
            SP2 x*|x+|y x*|y
            XN^2 x|x{2}|y x{1,2}|y
            XR0n x|x{0,4} x{0,4}
            XR1n x|x{1,} x{1,}
            XR2n x|x{2,4} x{1,4}
            NN_1 x{6}|x{7} x{6,7}
            NR_1 x{6}|x{7,9} x{6,9}
            NR_2 x{9}|x{7,9} x{7,9}
            RN_1 x{4,6}|x{7} x{4,7}
            RR12 x{2,8}|x{3,5} x{2,8}
            ba%1 y|x x|y
            ba%2 y|x|z x|y|z
            mn%1 y{4}|x{5} x{5}|y{4}
            mn%2 y{4}|x{5}|z x{5}|y{4}|z
            NX%1 x{4}|x x|x{4}
            NX%2 x{4}|x|y x|x{4}|y
            NN%1 x{8}|x{4} x{4}|x{8}
            NN%2 x{8}|x{4}|y x{4}|x{8}|y
            NR x{9}|x{3,5}|y x{3,5}|x{9}|y
            RX x{5,6}|x x|x{5,6}
            RN x{5,6}|x{3} x{3}|x{5,6}
            RR2 x{7,8}|x{3,4}|y x{3,4}|x{7,8}|y
            ba%RR2 y{3,4}|x{5,6}|z x{5,6}|y{3,4}|z
            RR11 x{2,3}|x{1,2} x{1,2}|x{2,3}
            O_ x?|y (?:x|y)?
            _O x|y? (?:x|y)?
            AS (?:x|y)|z x|y|z
            XSX xyz*|xy xyz*
            SXX z*xy|xy z*xy
            XPX xy+|x|z xy*|z
            PXX y+x|x y*x
            XXS x|xy* xy*
            XSX' x|y*x y*x
            XXP x|xy+ xy*
            XPX' x|y+x y*x
            """)
    void eachRuleFires(String rule, String before, String after) {
        ChoiceStep first = of(before).steps().get(0);

        assertThat(List.of(first.rule(), first.before(), first.after())).containsExactly("CH:" + rule, before, after);
    }

    @ParameterizedTest
    @CsvSource({"OO1,x?|x?", "OO2,x?|x?|y", "PP1,x+|x+", "PP2,x+|x+|y", "SS1,x*|x*", "SS2,x*|x*|y"})
    void aRedundantRuleGivesWhatTheRuleBeforeItGives(String name, String pattern) {
        Form.Choice choice = (Form.Choice) new Choices(Focus.whole(Expression.parse(pattern, Dialects.JAVA)), true)
                .sites()
                .get(0)
                .form();
        String general = "XX" + name.charAt(2);

        assertThat(rule(name).apply(choice)).isPresent().isEqualTo(rule(general).apply(choice));
        assertThat(of(pattern).steps().get(0).rule()).isEqualTo("CH:" + general);
    }

    @Test
    void thereAre68RulesWithANameEach() {
        assertThat(ChoiceRules.GROUPS.stream().flatMap(List::stream).map(Rule::name))
                .hasSize(68)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            a{2,3}|a{1,2} a{1,3}
            a|a{0,0} a|a{0,0}
            a{2,4}|a{4} a{2,4}
            x(?:a|a+)y xa+y
            x(?:b|a)*(d|c) x(?:a|b)*(c|d)
            (?:a|)+ (?:a?)+
            a|a+? a|a+?
            a+?|a+? a+?
            (?:b|a)+? (?:a|b)+?
            (a)|(a) (a)|(a)
            (?>(a))|(?>(a)) (?>(a))|(?>(a))
            (?>a|a+)(?:b|b) (?>a|a+)b
            (?:a|a+)++ (?:a|a+)++
            (a|a+)\\1 (a|a+)\\1
            (?=(?:a|a+)(.))\\1 (?=(?:a|a+)(.))\\1
            (a)\\1(?:0|0) (a)\\1(?:0)
            (?i)b|a (?i)a|b
            b|(?i)a|A b|(?i)a|A
            \\x61|a \\x61
            """)
    void normalizes(String pattern, String normal) {
        assertThat(of(pattern).pattern()).isEqualTo(normal);
    }

    @Test
    void anEarlierGroupOfRulesGoesFirstWhereverItApplies() {
        assertThat(of("(b|a)(c|c+)(d|)").steps())
                .extracting(ChoiceStep::rule)
                .containsExactly("CH:_E", "CH:XP1", "CH:ba%1");
    }

    @Test
    void aStepMarksWhatChangesAndKnowsItsPlace() {
        ChoiceStep step = of("x(a|b|b+|c)").steps().get(0);

        assertThat(step.place()).isEqualTo(new Span(2, 10));
        assertThat(step.markedBefore().runs()).extracting(Sentence.Run::text).containsExactly("a|", "b|b+", "|c");
        assertThat(step.markedAfter().runs()).extracting(Sentence.Run::text).containsExactly("a|", "b+", "|c");
    }

    @Test
    void textbookStepsHaveAQuestionMarkButTheResultParses() {
        NormalForm form =
                NormalForm.of(Focus.whole(Expression.parse("(ε+b+a)c", Dialects.TEXTBOOK)), Budget.unlimited());

        assertThat(form.steps().get(0).law().text()).isEqualTo("ε + X → X?");
        assertThat(form.steps().get(0).after()).isEqualTo("(b+a)?");
        assertThat(form.pattern()).isEqualTo("(a+b+ε)c");
    }

    @Test
    void aSelectionNarrowsTheRewrite() {
        Expression expression = Expression.parse("(b|a)z|y|x|w", Dialects.JAVA);
        NormalForm form = NormalForm.of(Focus.on(expression, new Span(7, 10)), Budget.unlimited());

        assertThat(form.part()).isEqualTo("x|y");
        assertThat(form.pattern()).isEqualTo("(b|a)z|x|y|w");
    }

    @Test
    void warnsWithAnExampleOnlyWhereThePriorityChanges() {
        assertThat(caution("a|a+"))
                .contains("The same texts match, but a search in aa will find aa where it now finds a.");
        assertThat(caution("(|a)(a?)"))
                .contains("The same texts match, but in a group 1 will hold a where it now holds the empty text.");
        assertThat(caution("c|b|a|a")).isEmpty();
    }

    @Test
    void aThousandWordsAreNormalizedAndSortingTooManySymbolsIsRefused() {
        String words = IntStream.range(0, 1_000).mapToObj(i -> "w" + i).collect(Collectors.joining("|"));
        String symbols = IntStream.range(0, 120)
                .mapToObj(i -> Character.toString(0x9000 - i))
                .collect(Collectors.joining("|"));

        assertThat(of(words + "|").pattern()).isEqualTo("(?:" + words + ")?");
        assertThatThrownBy(() -> of(symbols)).hasMessage("The normal form takes more than the limit of 5000 steps.");
    }

    @Test
    void theNormalFormOfAChoiceKeepsTheLanguageAndIsItsOwn() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(500); i++) {
            String pattern = random.ints(2 + random.nextInt(5), 0, OPERANDS.size())
                    .mapToObj(OPERANDS::get)
                    .collect(Collectors.joining("|"));
            String normal = of(pattern).pattern();

            assertThat(Comparison.of(pattern, normal, Dialects.JAVA, Mode.WHOLE_TEXT, Budget.unlimited())
                            .equal())
                    .as("%s and %s", pattern, normal)
                    .isTrue();
            assertThat(of(normal).steps()).as(pattern).isEmpty();
        }
    }

    @Test
    void anyPatternKeepsItsVerdictsAndItsGroups() {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), RandomPatterns.Feature.values());
        for (int i = 0; i < Seeded.cases(1_500); i++) {
            Expression before = patterns.expression();
            String normal =
                    NormalForm.of(Focus.whole(before), Budget.unlimited()).pattern();
            Expression after = Expression.parse(normal, before.syntax().dialect());
            List<String> texts =
                    Stream.generate(() -> patterns.text(4)).limit(20).toList();

            assertThat(after.syntax().groupNames()).isEqualTo(before.syntax().groupNames());
            assertThat(matches(after, texts))
                    .as("%s and %s", before.source(), normal)
                    .isEqualTo(matches(before, texts));
        }
    }

    private static List<String> matches(Expression expression, List<String> texts) {
        return texts.stream()
                .filter(new Matcher(expression, Mode.WHOLE_TEXT, Budget.unlimited())::matches)
                .toList();
    }

    private static Rule rule(String name) {
        return ChoiceRules.GROUPS.stream()
                .flatMap(List::stream)
                .filter(rule -> rule.name().equals("CH:" + name))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<String> caution(String pattern) {
        return Caution.about(of(pattern), Budget.unlimited()).map(Sentence::text);
    }

    private static NormalForm of(String pattern) {
        return NormalForm.of(Focus.whole(Expression.parse(pattern, Dialects.JAVA)), Budget.unlimited());
    }
}
