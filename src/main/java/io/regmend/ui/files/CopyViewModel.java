package io.regmend.ui.files;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.Setting;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Flag;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.literal.CodeWriter;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.translate.Translation;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Copies the pattern as code. For another language it is translated first, and a notice tells of any difference. */
public final class CopyViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final int MOST_NAMED = 4;
    private static final int QUOTED_SYMBOLS = 12;
    private static final SymbolSet RARE_LINE_ENDS = SymbolSet.of("\r\u0085\u2028\u2029");

    private final Editor editor;
    private final Consumer<Sentence> notice;

    private final Arrangement arrangement;
    private final JobLane lane;

    public CopyViewModel(Editor editor, Consumer<Sentence> notice, Arrangement arrangement, Threads threads) {
        this.arrangement = arrangement;
        this.editor = editor;
        this.notice = notice;
        lane = new JobLane(threads);
    }

    /** The code to copy, if it could be written, and a notice for the user. */
    private record Copy(Optional<String> code, Sentence notice) {
        /** The remark goes first, as it says what the code will do to the user's own lines. */
        Copy noting(Sentence remark) {
            return code.isEmpty() || remark.equals(Sentence.EMPTY)
                    ? this
                    : new Copy(code, Sentence.join(" ", List.of(remark, notice)));
        }
    }

    /** Gives the code to {@code clipboard}, unless the language cannot express the pattern. */
    public void copy(HostLanguage language, Function<CodeWriter.Use, String> write, Consumer<String> clipboard) {
        copy(editor.document().problem(), budget -> Sentence.EMPTY, language, write, clipboard);
    }

    private void copy(
            Problem problem,
            Function<Budget, Sentence> remark,
            HostLanguage language,
            Function<CodeWriter.Use, String> write,
            Consumer<String> clipboard) {
        if (language.flavor().family().equals(problem.dialect().flavor().family())) {
            clipboard.accept(write.apply(problem.use()));
            lane.run(remark, notice, reason -> notice.accept(Sentence.EMPTY));
            return;
        }
        lane.run(
                budget -> translated(problem, language, write, budget).noting(remark.apply(budget)),
                copy -> {
                    copy.code.ifPresent(clipboard);
                    notice.accept(copy.notice);
                },
                reason -> notice.accept(WORDS.sentence("copy.failed", reason)));
    }

    /**
     * Copies code that replaces, if there is a replacement or the Replace tab is open. Else copies code that matches.
     */
    public void snippet(HostLanguage language, Consumer<String> clipboard) {
        Document document = editor.document();
        if (document.replacement().isEmpty()
                && !arrangement.shows(Arrangement.Lower.REPLACE).getValue()) {
            copy(language, language.writer()::snippet, clipboard);
            return;
        }
        try {
            Expression expression = Expression.parse(document.pattern(), document.dialect());
            Replacement read = Flavors.replacement(document.replacement(), expression.syntax());
            boolean lines = examplesAreLines(document);
            boolean byLine = lines && needsLineEnds(expression);
            Problem problem =
                    (byLine ? document.withDialect(document.dialect().with(Flag.MULTILINE)) : document).problem();
            Sentence usual = document.replacement().isEmpty()
                    ? WORDS.sentence("copy.deletes")
                    : byLine ? WORDS.sentence("copy.lineByLine") : Sentence.EMPTY;
            Function<Budget, Sentence> remark =
                    budget -> lines ? overLineEnd(problem, budget).orElse(usual) : usual;
            Optional<String> written = language.flavor()
                            .family()
                            .equals(document.dialect().flavor().family())
                    ? Optional.of(document.replacement())
                    : language.writer().replacement(read);
            written.ifPresentOrElse(
                    replacement -> copy(
                            problem, remark, language, use -> language.writer().replacing(use, replacement), clipboard),
                    () -> notice.accept(WORDS.sentence("copy.noReplacement", language.title())));
        } catch (PatternException | ReplacementException | LimitException refused) {
            notice.accept(WORDS.sentence("copy.failed", String.valueOf(refused.getMessage())));
        }
    }

    /** Whether the preview replaces in each example by itself, while the code gets them as the lines of one text. */
    private boolean examplesAreLines(Document document) {
        return !arrangement.onText().getValue()
                && document.accept().size() > 1
                && document.accept().stream().noneMatch(text -> text.contains("\n"));
    }

    /** A warning if a match in the joined examples runs from one into the next. The preview cannot show that. */
    private static Optional<Sentence> overLineEnd(Problem problem, Budget budget) {
        String text = String.join("\n", problem.accept());
        try {
            Matcher search = new Setting(problem.dialect(), Mode.SEARCH).matcher(problem.pattern(), budget);
            return search.findAll(text, Limit.MATCHES.value()).stream()
                    .map(Match::span)
                    .filter(span -> span.of(text).contains("\n"))
                    .findFirst()
                    .map(span -> text.substring(0, span.start()).split("\n", -1).length)
                    .map(line -> WORDS.sentence("copy.overLineEnd", line));
        } catch (LimitException tooMuch) {
            budget.check();
            return Optional.empty();
        }
    }

    /** Whether {@code ^} or {@code $} needs the flag m to hold on every line. */
    private static boolean needsLineEnds(Expression expression) {
        return expression.syntax().dialect().flavor().flags().contains(Flag.MULTILINE)
                && expression
                        .terms(Term.Anchor.class)
                        .anyMatch(anchor -> List.of("^", "$").contains(expression.spelling(anchor.label()))
                                && anchor.kind() != AnchorKind.LINE_START
                                && anchor.kind() != AnchorKind.LINE_END);
    }

    /** Translates in the readable style, or in the exact style if that would change the verdict on an example. */
    private static Copy translated(
            Problem problem, HostLanguage language, Function<CodeWriter.Use, String> write, Budget budget) {
        try {
            Matcher here = problem.setting().matcher(problem.pattern(), budget);
            Translation translation =
                    Translation.of(here.expression(), language.flavor(), Translation.Style.READABLE, budget);
            Matcher there = new Setting(translation.dialect(), problem.mode()).matcher(translation.pattern(), budget);
            boolean spelledOut = Stream.concat(problem.accept().stream(), problem.reject().stream())
                    .anyMatch(text -> here.matches(text) != there.matches(text));
            if (spelledOut) {
                translation = Translation.of(here.expression(), language.flavor(), Translation.Style.EXACT, budget);
            }
            Problem ported = new Problem(
                    translation.pattern(), translation.dialect(), problem.mode(), problem.accept(), problem.reject());
            boolean lineEnds = !translation.notes().isEmpty()
                    && translation.notes().stream()
                            .allMatch(note -> RARE_LINE_ENDS.overlaps(SymbolSet.of(note.text())));
            List<Sentence> said = new ArrayList<>(List.of(WORDS.sentence(
                    translation.isExact() || lineEnds ? "copy.translated" : "copy.differs", language.title())));
            if (spelledOut) {
                said.add(WORDS.sentence("copy.spelledOut"));
            }
            said.addAll(
                    lineEnds ? List.of(WORDS.sentence("copy.lineEnds")) : differences(translation, problem.pattern()));
            return new Copy(Optional.of(write.apply(ported.use())), Sentence.join(" ", said));
        } catch (PatternException refused) {
            return new Copy(Optional.empty(), WORDS.sentence("copy.failed", refused.sentence()));
        }
    }

    /** One difference in full, and where the others are. A text with a letter such as é is the likeliest to be met. */
    private static List<Sentence> differences(Translation translation, String pattern) {
        List<Translation.Note> notes = translation.notes().stream()
                .sorted(Comparator.comparing(note -> note.text()
                        .codePoints()
                        .noneMatch(symbol -> symbol > Byte.MAX_VALUE && Character.isLetter(symbol))))
                .toList();
        if (notes.size() < 2) {
            return Stream.concat(notes.stream().map(Translation.Note::sentence), translation.remarks().stream())
                    .limit(1)
                    .toList();
        }
        List<Sentence> others = notes.stream()
                .skip(1)
                .limit(MOST_NAMED)
                .map(note -> Visible.quoted(note.span().of(pattern), QUOTED_SYMBOLS))
                .toList();
        return List.of(notes.get(0).sentence(), WORDS.sentence("copy.alsoAt", Sentence.join(", ", others)));
    }
}
