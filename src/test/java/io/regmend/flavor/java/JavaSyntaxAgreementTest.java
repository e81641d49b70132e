package io.regmend.flavor.java;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.testing.Dialects;
import io.regmend.testing.Disagreements;
import io.regmend.testing.Jdk;
import io.regmend.testing.RandomPatterns;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parser rejects what java.util.regex rejects, and reads the rest as it does. */
class JavaSyntaxAgreementTest {
    private static final String PROPERTIES = """
            L Lu Ll Lt Lm Lo M Mn Me Mc N Nd Nl No Z Zs Zl Zp C Cc Cf Co Cs Cn P Pd Ps Pe Pc Po Pi Pf S Sm Sc Sk So
            LC LD L1 all ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit
            javaAlphabetic javaDefined javaDigit javaIdentifierIgnorable javaIdeographic javaISOControl
            javaJavaIdentifierPart javaJavaIdentifierStart javaLetter javaLetterOrDigit javaLowerCase javaMirrored
            javaSpaceChar javaTitleCase javaUnicodeIdentifierPart javaUnicodeIdentifierStart javaUpperCase
            javaWhitespace Alphabetic Assigned Control Hex_Digit HexDigit Ideographic Join_Control JoinControl Letter
            Lowercase Noncharacter_Code_Point NoncharacterCodePoint Punctuation Titlecase Uppercase White_Space
            WhiteSpace Word Greek Latn Han Common Unknown BasicLatin Latin-1Supplement alpha LOWER lu Nothing""";

    private static final List<String> ONE_SYMBOL =
            IntStream.range(0, 0x80).mapToObj(Character::toString).toList();

    private final Disagreements disagreements = new Disagreements();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b ( ) ( ) (? (?: (?= (?<= (?<! (?<n> \\k<n> | * + ? { } {2} {1, 1 , [ ] ^ $ . \\ - i : < > = !",
                "a b 1 \\Q \\E \\Q \\E \\ ( ) [ ] - * {1 } c x 0 \\0 \\x \\c \\p L ? ^ &",
                "a b _ _ _ # \n ( ) (? : < = [ ] ^ - * ? + { 1 , } \\ \\x \\0 \\p L (?x) (?-x) \\Q \\E",
                "\\x \\u \\0 \\c \\N \\p \\k \\b { } 0 1 4 7 8 a F g 00 D83D DE00 SPACE L < > \\"
            })
    void agreesOnSoupsOfMetacharacters(String pieces) {
        Random random = Seeded.random();
        List<String> texts = Texts.upTo(2, "ab1 -#&");
        for (int i = 0; i < Seeded.cases(3000); i++) {
            String source = soup(random, pieces);
            compare(source, pieces.contains("#") ? Dialects.JAVA.withFlags("x") : Dialects.JAVA, texts);
        }
        disagreements.assertNone();
    }

    @Test
    void agreesOnSoupsBetweenBrackets() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(3000); i++) {
            String source =
                    "[" + soup(random, "a b c B a-c - - ^ [ ] [ab] [^b] & && && \\w \\d \\v \\- _ \\Q \\E") + "]";
            compare(source, Dialects.JAVA.withFlags(Texts.random(random, random.nextInt(2), "ix")), ONE_SYMBOL);
        }
        disagreements.assertNone();
    }

    @Test
    void agreesOnWhichLookbehindsAreBounded() {
        RandomPatterns patterns = new RandomPatterns(Seeded.random(), RandomPatterns.Feature.values());
        for (int i = 0; i < Seeded.cases(3000); i++) {
            compare("(?<=" + patterns.source() + ")", patterns.dialect(), List.of());
        }
        disagreements.assertNone();
    }

    @Test
    void agreesOnEveryEscape() {
        for (String symbol : ONE_SYMBOL) {
            for (String form : List.of("\\_", "[\\_]", "[\\_-~]", "[\\x00-\\_]", "\\c_", "\\p_", "(?_)a", "(?x)\\_")) {
                compare(form.replace("_", symbol), Dialects.JAVA, ONE_SYMBOL);
            }
        }
        disagreements.assertNone();
    }

    @Test
    void agreesOnEveryPropertyAndClassEscape() {
        for (String flags : List.of("", "i", "U", "iU")) {
            Dialect dialect = Dialects.JAVA.withFlags(flags);
            for (String name : PROPERTIES.split("\\s+")) {
                for (String prefix : List.of("", "Is", "In", "gc=", "script=", "blk=")) {
                    compareSets("\\p{" + prefix + name + "}", dialect);
                }
            }
            for (String source : "\\d \\D \\s \\S \\w \\W \\h \\H \\v \\V . (?s). (?d). \\PL [^\\p{Lu}]".split(" ")) {
                compareSets(source, dialect);
            }
        }
        disagreements.assertNone();
    }

    @Test
    void agreesOnLetterCase() {
        String letters = "aAiIıİkK\u212AsSſσςΣµμΜǄǅǆÿŸåÅ\u212Bẞᾀᾈ𐐀𐐨";
        List<String> texts = Texts.upTo(1, letters);
        for (String flags : List.of("i", "iu", "u")) {
            for (String letter : texts.subList(1, texts.size())) {
                for (String form : List.of("_", "[_]", "[^_]", "[_-_]", "[0-_]")) {
                    compare(form.replace("_", letter), Dialects.JAVA.withFlags(flags), texts);
                }
            }
        }
        disagreements.assertNone();
    }

    /** In the pieces, an underscore stands for a space. */
    private static String soup(Random random, String pieces) {
        String[] choices = pieces.split(" ");
        return random.ints(1 + random.nextInt(7), 0, choices.length)
                .mapToObj(index -> choices[index].replace('_', ' '))
                .collect(Collectors.joining());
    }

    /** Tries both sides of each edge of our set, and a stride of symbols for the edges that only the JDK's has. */
    private void compareSets(String source, Dialect dialect) {
        parseBoth(source, dialect).ifPresent(both -> {
            SymbolSet set =
                    both.ours.terms(Term.Symbol.class).findFirst().orElseThrow().symbols();
            java.util.regex.Matcher real = both.real.matcher("");
            int stride = Math.max(1, 4001 / Seeded.cases(1));
            List<Integer> wrong = Stream.of(
                            set.ranges().stream()
                                    .flatMapToInt(r -> IntStream.of(r.first() - 1, r.first(), r.last(), r.last() + 1)),
                            IntStream.range(0, 0x100),
                            IntStream.iterate(0, s -> s <= Character.MAX_CODE_POINT, s -> s + stride))
                    .flatMapToInt(symbols -> symbols)
                    .filter(Character::isValidCodePoint)
                    .filter(s ->
                            set.contains(s) != real.reset(Character.toString(s)).matches())
                    .limit(3)
                    .boxed()
                    .toList();
            disagreements.compare(wrong, List.of(), () -> Disagreements.describe(both.ours, ""));
        });
    }

    private void compare(String source, Dialect dialect, List<String> texts) {
        parseBoth(source, dialect).ifPresent(both -> {
            Matcher matcher = new Matcher(both.ours, Mode.WHOLE_TEXT, Budget.unlimited());
            disagreements.compare(
                    texts.stream()
                            .filter(text -> matcher.matches(text)
                                    != both.real.matcher(text).matches())
                            .limit(3)
                            .toList(),
                    List.of(),
                    () -> Disagreements.describe(both.ours, "") + " differs on");
        });
    }

    private record Both(Expression ours, Pattern real) {}

    /** Compares the syntax errors, and gives both patterns where there are none. */
    private Optional<Both> parseBoth(String source, Dialect dialect) {
        Optional<Pattern> real = Optional.empty();
        try {
            real = Optional.of(Jdk.compile(source, dialect));
        } catch (PatternSyntaxException rejected) {
            // Then ours must be rejected too.
        }
        String subject = "/" + source + "/" + dialect.flagLetters();
        try {
            Expression ours = Expression.parse(source, dialect);
            disagreements.uses(true);
            disagreements.compare(true, real.isPresent(), () -> subject + " is valid");
            return real.map(pattern -> new Both(ours, pattern));
        } catch (PatternException error) {
            boolean valid = error.kind() == PatternException.Kind.UNSUPPORTED;
            disagreements.uses(!valid);
            Span span = error.span();
            if (!error.getMessage().startsWith("Java misreads")) {
                disagreements.compare(valid, real.isPresent(), () -> subject + " is valid");
            }
            disagreements.compare(
                    span.start() < span.end() && span.end() <= source.length(), true, () -> subject + " marks " + span);
            return Optional.empty();
        }
    }
}
