package io.regmend.flavor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.testing.Dialects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each row has a pattern with its marked span between « and », and how the message starts. */
class SyntaxErrorTest {
    private static final String JAVA = """
            a«(»b(c)           ; This ( is never closed.
            «(?:»a             ; This ( is never closed.
            a«)»               ; This ) closes nothing.
            «(?z»)             ; (?z starts no kind of group
            «(?P»<n>a)         ; This is Python's syntax. Java names a group without the P
            «(?#»note)         ; Java has no (?#…) comments.
            «(?<1»>a)          ; A group's name starts with a letter
            (?<n>a)«(?<n>»b)   ; An earlier group is already called n.
            «\\k»n             ; \\k needs the name of a group
            «\\k<n>»(?<n>a)    ; No group before this is called n.
            (?<=«(?:a|b)+»)    ; Java cannot tell how far back
            (?<=(?>a|)«b*+»)   ; Java cannot tell how far back
            (a)(?<=«\\1»)      ; Java cannot tell how long a backreference is
            a|«*»              ; This * has nothing to repeat.
            a*«*»              ; This * has nothing to repeat.
            a«{»x}             ; This { starts a count, but no number follows.
            a«{»,5}            ; A count needs its lower number.
            a«{1, »4}          ; A count cannot hold a space.
            a«{1,4»            ; The count {1,4 is never closed.
            a«{5,2}»           ; The count {5,2} has its larger number first. Write {2,5}
            a«{9999999999»}    ; This count is too large. The most that Java allows is 2,147,483,647.
            a«[»bc             ; This [ is never closed.
            «[»]               ; This [ is never closed.
            [«z-a»]            ; The range z-a runs backwards, since z comes after a.
            [«a-\\d»]          ; The range a-\\d must end in a single symbol.
            [«\\b»]            ; \\b has no meaning between square brackets.
            [«&&»]             ; && keeps what two classes share
            «\\p»              ; \\p needs the name of a property
            «\\p{Foo}»         ; Java knows no property \\p{Foo}. Names are like
            «\\p{Greek}»       ; Java knows no property \\p{Greek}. Write \\p{IsGreek}
            a«\\»              ; The pattern ends in a \\ that escapes nothing.
            😀«\\y»            ; \\y means nothing in Java. Write y
            a«\\E»             ; This \\E ends a quote
            «\\p{L»            ; The brace in \\p{L is never closed.
            «\\0»9             ; \\0 needs an octal number
            «\\x4»g            ; \\x needs two hexadecimal digits
            «\\u12»            ; \\u needs four hexadecimal digits
            «\\x{110000»}      ; This is past the last code point
            «\\c»              ; \\c needs a letter
            «\\N{NO SUCH}»     ; \\N needs the Unicode name
            \\X«)»             ; This ) closes nothing.
            """;

    private static final String UNSUPPORTED = """
            a«\\X»             ; This is valid, but Regmend does not support grapheme clusters.
            «\\b{g}»           ; This is valid, but Regmend does not support grapheme clusters.
            «(?c»)a            ; This is valid in Java, but Regmend does not support canonical equivalence.
            [-\\d«&&»]         ; Java misreads this &
            [a«&&[b]»&c]       ; Java misreads this &
            (?x)[a«&» b]       ; Java misreads this &
            «\\c\\Q?»\\E       ; Java misreads a \\c before a quote
            """;

    private static final String PYTHON = """
            a*«*» ; This * follows another quantifier.
            ^«*» ; This * has nothing to repeat.
            [«\\d-z»] ; The range \\d-z needs a single symbol at each end.
            «\\Q»a ; \\Q…\\E quotes in Java, PCRE2 and Go
            «(?z») ; (?z starts no kind of group that Python knows.
            «(?<»n>a) ; (?<name>…) is how Java and JavaScript name a group. In Python write (?P<name>…)
            «(?P<1>»a) ; A group's name starts with a letter or _
            «(?P=n)» ; No group before this is called n. Name one with (?P<n>…)
            «\\1»(a) ; \\1 refers to group 1, but no such group comes before it.
            (a«\\1») ; \\1 stands inside group 1
            «(?(2)»a)(b) ; This tests group 2
            «(?(0)»a) ; A condition is the number or name of a group
            (a)(?(1)b|c«|»d) ; A conditional has at most two branches
            (?<=(a)«\\1») ; \\1 refers to a group in the same lookbehind
            (?<=a«b+») ; In Python a lookbehind must have one length, and the length of this part varies.
            (?<=«a|bc») ; In Python a lookbehind must have one length, and these alternatives differ.
            a«(?i)»b ; Java can switch flags anywhere, but Python only turns them on, at the very start. For a part
            «(?au)» ; The flags a and u contradict each other.
            «(?-a:»b) ; (?-a: cannot switch these flags.
            «(?L)» ; The flag L is only for patterns of bytes.
            a«{9999999999}» ; This count is too large. The most that Python allows is 4,294,967,294.
            «\\y» ; \\y means nothing in Python.
            «\\p»{L} ; Java and JavaScript have properties
            «\\c»M ; Java and JavaScript have \\c
            «\\x»{41} ; A number in braces is Java's or JavaScript's syntax.
            «\\x»4 ; \\x needs an exact number of hexadecimal digits
            «\\400» ; \\400 is past the last octal escape
            """;

    private static final String PYTHON_UNSUPPORTED = """
            a«{3000000000}» ; This count is valid, but
            «(?t)»a ; This is valid in Python 3.11, but
            «\\N{HANGUL SYLLABLE GA}» ; Regmend knows no character of this name.
            """;

    /** Under the u flag. */
    private static final String JAVASCRIPT = """
            «(?z») ; (?z starts no kind of group that JavaScript knows.
            «(?P»<n>a) ; (?P is Python's syntax. In JavaScript write (?<name>…)
            «(?>»a) ; Java and Python have atomic groups
            a+«+» ; Java and Python have possessive quantifiers
            «(?#»a) ; (?#…) is Python's syntax.
            (a)«(?(»1)b) ; Python has conditionals
            «(?i)»a ; JavaScript switches only i, m and s
            «(?<1>»a) ; A group's name starts with a letter, _ or $
            «\\k<n>» ; No group is called n.
            «\\2»(a) ; \\2 refers to a group that the pattern does not have.
            (?=a)«*» ; This * follows a lookaround
            a«{» ; Under the u flag, a { on its own is an error.
            «\\-» ; Under the u flag, \\- means nothing. Write - without
            «\\A» ; \\A is Java's syntax. In JavaScript write ^
            «\\x»4 ; \\x needs hexadecimal digits
            «\\01» ; Under the u flag there are no octal escapes.
            «\\p{letter}» ; JavaScript knows no property \\p{letter}.
            «\\p{IsGreek}» ; JavaScript does not spell the property \\p{IsGreek} as Java does. Write \\p{Script=Greek}
            """;

    private static final String JAVASCRIPT_UNSUPPORTED = """
            «\\p{Emoji}» ; This is valid, but Regmend has no table
            «\\p{scx=Greek}» ; This is valid, but Regmend has no table
            """;

    private static final Dialect UNICODE = Dialects.JAVASCRIPT.withFlags("u");

    private static final Dialect OF_A_COURSE = Dialects.TEXTBOOK.withCourse("ab");

    private static final String COURSE = """
            a«^»n              ; After ^ comes a number
            a^«999999»99999    ; This count is larger than the limit
            «[»ab              ; This [ is never closed.
            ab«]»              ; This ] closes nothing.
            [«b-a»]            ; A range goes from one symbol to a later one
            """;

    private static final String TEXTBOOK = """
            a«+»               ; Here + means "or", and needs something on its right.
            (a«+»)b            ; Here + means "or"
            a«|»|b             ; This | means "or", and needs something on its right.
            «∪»a               ; This ∪ means "or", and needs something on its left.
            a«·»               ; This · joins two parts
            «·»a               ; This · joins two parts
            a+«*»              ; This * has nothing to repeat.
            «(»a+b             ; This ( is never closed.
            a «)»              ; This ) closes nothing.
            a«\\»              ; The pattern ends in a \\
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = JAVA)
    void aJavaErrorHasItsSpanAndMessage(String marked, String message) {
        assertError(marked, Dialects.JAVA, PatternException.Kind.SYNTAX, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = UNSUPPORTED)
    void whatIsNotSupportedSaysSo(String marked, String message) {
        assertError(marked, Dialects.JAVA, PatternException.Kind.UNSUPPORTED, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = TEXTBOOK)
    void aTextbookErrorHasItsSpanAndMessage(String marked, String message) {
        assertError(marked, Dialects.TEXTBOOK, PatternException.Kind.SYNTAX, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = PYTHON)
    void aPythonErrorHasItsSpanAndMessage(String marked, String message) {
        assertError(marked, Dialects.PYTHON, PatternException.Kind.SYNTAX, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = PYTHON_UNSUPPORTED)
    void whatIsNotSupportedOfPythonSaysSo(String marked, String message) {
        assertError(marked, Dialects.PYTHON, PatternException.Kind.UNSUPPORTED, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = JAVASCRIPT)
    void aJavaScriptErrorHasItsSpanAndMessage(String marked, String message) {
        assertError(marked, UNICODE, PatternException.Kind.SYNTAX, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = JAVASCRIPT_UNSUPPORTED)
    void whatIsNotSupportedOfJavaScriptSaysSo(String marked, String message) {
        assertError(marked, UNICODE, PatternException.Kind.UNSUPPORTED, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = COURSE)
    void anErrorInCourseNotationHasItsSpanAndMessage(String marked, String message) {
        assertError(marked, OF_A_COURSE, PatternException.Kind.SYNTAX, message);
    }

    static Stream<List<String>> rowsOfTheFile() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/syntax-errors.txt")).stream()
                .skip(1)
                .map(row -> List.of(row.split(" ; ", -1)));
    }

    @ParameterizedTest
    @MethodSource("rowsOfTheFile")
    void anErrorOfAnotherFlavorHasItsKindSpanAndMessage(List<String> row) {
        assertError(row.get(3), dialectOf(row), PatternException.Kind.valueOf(row.get(2)), row.get(4));
    }

    private static Dialect dialectOf(List<String> row) {
        return Dialect.of(Flavors.withId(row.get(0)).orElseThrow()).withFlags(row.get(1));
    }

    @Test
    void theTablesShowEveryErrorMessageOfTheBundle() throws IOException {
        var shown = Stream.of(
                        messages(JAVA + UNSUPPORTED, Dialects.JAVA),
                        messages(TEXTBOOK, Dialects.TEXTBOOK),
                        rowsOfTheFile()
                                .map(row -> error(row.get(3), dialectOf(row)).getMessage()),
                        messages(COURSE, OF_A_COURSE),
                        messages(PYTHON + PYTHON_UNSUPPORTED, Dialects.PYTHON),
                        messages(JAVASCRIPT + JAVASCRIPT_UNSUPPORTED, UNICODE))
                .flatMap(table -> table)
                .toList();
        ResourceBundle bundle = ResourceBundle.getBundle("messages.syntax");
        assertThat(bundle.keySet())
                .filteredOn(key -> !key.matches("(flag|flavor|family)\\..*"))
                .allMatch(key -> shown.stream()
                        .anyMatch(Pattern.compile(
                                        Pattern.quote(bundle.getString(key).replace("`", ""))
                                                .replaceAll("\\{\\d}", "\\\\E.+\\\\Q"))
                                .asMatchPredicate()));
    }

    private static Stream<String> messages(String table, Dialect dialect) {
        return table.lines()
                .map(row -> error(row.split(";")[0].strip(), dialect).getMessage());
    }

    private static PatternException error(String marked, Dialect dialect) {
        return catchThrowableOfType(
                PatternException.class, () -> SyntaxTree.parse(marked.replaceAll("[«»]", ""), dialect));
    }

    private static void assertError(String marked, Dialect dialect, PatternException.Kind kind, String message) {
        PatternException error = error(marked, dialect);
        assertThat(error).hasMessageStartingWith(message);
        assertThat(error.kind()).isEqualTo(kind);
        assertThat(error.span()).isEqualTo(new Span(marked.indexOf('«'), marked.indexOf('»') - 1));
    }
}
