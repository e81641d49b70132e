package io.regmend.repair.pasted;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.repair.pasted.PatternSite.Evidence;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.literal.CallReach;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.StringPiece.Kind;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses the language that a text is best read in, and puts together all that is known of its pattern. */
final class Unwrapper {
    private final CodeReading reading;
    private final PatternSite site;
    private final Flavor flavor;
    private final FlagReading flags;
    private final Dialect dialect;
    private final Misreading misreading;

    private Unwrapper(CodeReading reading) {
        this.reading = reading;
        site = reading.site();
        flavor = reading.language().flavor();
        flags = new FlagReading(reading);
        dialect = new Dialect(flavor, flags.set(), "");
        misreading = new Misreading(reading, dialect);
    }

    static Optional<PastedCode> read(String text, Flavor current) {
        if (text.length() > Limit.PATTERN_LENGTH.value()) {
            return Optional.empty();
        }
        List<CodeReading> readings = Flavors.hosts(current).stream()
                .flatMap(language -> CodeReading.of(text, language).stream())
                .toList();
        return readings.stream()
                .max(Comparator.comparing(
                                (CodeReading reading) -> reading.site().evidence())
                        .thenComparing(reading -> reading.language().flavor() == current))
                .map(best -> new Unwrapper(best)
                        .code(
                                readings.stream()
                                        .noneMatch(other -> other.language().flavor()
                                                        != best.language().flavor()
                                                && other.site().evidence()
                                                        == best.site().evidence()),
                                current));
    }

    private PastedCode code(boolean languageShown, Flavor current) {
        String got = misreading.got();
        Optional<String> use = reading.use().filter(method -> site.reach() == CallReach.COMPILES_ONLY);
        CallReach reach = use.map(reading.language().uses()::get).orElse(site.reach());
        boolean startOnly = reach == CallReach.START && !PatternShape.isAnchored(got, dialect);
        List<Sentence> notes = new ArrayList<>(partsNotKnown());
        boolean complete = notes.isEmpty();
        notes.addAll(flags.notes());
        reading.language()
                .caution(
                        flags.unset(),
                        reading.use()
                                .or(() -> Optional.of(site.call())
                                        .filter(call -> site.reach() != CallReach.COMPILES_ONLY)))
                .map(CodeWords::say)
                .ifPresent(notes::add);
        if (startOnly) {
            notes.add(CodeWords.say("note.start", use.orElse(site.call())));
        }
        notes.addAll(remarks(current));
        return new PastedCode(
                dialect,
                modeOf(reach),
                startOnly,
                complete,
                misreading.compiles() ? Optional.of(EditorSpelling.of(got, dialect)) : Optional.empty(),
                misreading.correction(),
                headline(languageShown),
                List.copyOf(notes),
                List.copyOf(flags.unset()),
                doubt());
    }

    /**
     * The mode that the code uses. A call that only compiles means a search if its language can do nothing else,
     * or if the pattern has an anchor only at its start.
     */
    private Optional<Mode> modeOf(CallReach reach) {
        if (reach != CallReach.COMPILES_ONLY) {
            return Optional.of(reach == CallReach.WHOLE_TEXT ? Mode.WHOLE_TEXT : Mode.SEARCH);
        }
        String got = misreading.got();
        boolean alwaysSearches = !reading.language().uses().containsValue(CallReach.WHOLE_TEXT);
        boolean openEnded = PatternShape.isAnchored(got, dialect) && !got.endsWith("$");
        return Optional.of(Mode.SEARCH)
                .filter(search -> site.evidence() == Evidence.LIBRARY && (alwaysSearches || openEnded));
    }

    /**
     * The headline. If there is a slip, it shows the pattern as the program gets it, and otherwise as the editor will.
     */
    private Sentence headline(boolean languageShown) {
        String outcome = !misreading.compiles() ? "refused" : site.pattern().formatted() ? "formatted" : "gets";
        return CodeWords.say(
                "headline." + (languageShown ? "shown." : "assumed.") + outcome,
                reading.language(),
                misreading.correction().isPresent() ? misreading.got() : EditorSpelling.of(misreading.got(), dialect));
    }

    private List<Sentence> partsNotKnown() {
        List<Sentence> notes = new ArrayList<>();
        for (Kind kind : List.of(Kind.UNKNOWN, Kind.UNKNOWN_NAME)) {
            List<String> parts = written(kind);
            if (!parts.isEmpty()) {
                notes.add(CodeWords.say(
                        "note." + kind.name(),
                        CodeWords.some(parts.stream()),
                        CodeWords.some(parts.stream().map(Misreading::standIn))));
            }
        }
        if (site.pattern().formatted()) {
            notes.add(CodeWords.say("note.formatted"));
        }
        return notes;
    }

    private List<Sentence> remarks(Flavor current) {
        List<Sentence> notes = new ArrayList<>();
        if (site.evidence() == Evidence.UNKNOWN_CALL) {
            notes.add(CodeWords.say("note.call", site.call()));
        }
        if (site.evidence() == Evidence.METHOD
                && flavor != current
                && HostLanguage.of(current).isPresent()) {
            notes.add(CodeWords.say("note.method", site.call(), flavor, current));
        }
        if (misreading.keepsLineBreaks()) {
            notes.add(CodeWords.say("note.lines"));
        }
        List<String> kept = written(Kind.KEPT);
        if (!kept.isEmpty() && misreading.correction().isEmpty()) {
            notes.add(CodeWords.say("note.kept", CodeWords.some(kept.stream())));
        }
        if (reading.patternCount() > 1) {
            notes.add(CodeWords.say("note.several"));
        }
        return notes;
    }

    private List<String> written(Kind kind) {
        return site.pattern().pieces().stream()
                .filter(piece -> piece.kind() == kind)
                .map(piece -> piece.span().of(reading.text()))
                .toList();
    }

    private Optional<Character> doubt() {
        CodeToken first = site.pattern().literals().get(0);
        boolean doubtful = site.evidence() == Evidence.DELIMITERS && !Lookalikes.hasSignOfCode(site.pattern());
        return doubtful
                ? Optional.of(first.text()
                        .charAt(first.text().length() - first.flags().length() - 1))
                : Optional.empty();
    }
}
