package io.regmend.repair.pasted;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.StringPiece;
import io.regmend.syntax.literal.StringPiece.Kind;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the pattern that a program really gets with the one that its author meant. */
final class Misreading {
    private record Mishap(EscapeTrap trap, StringPiece piece, String written, String meant) {}

    private final String code;
    private final HostLanguage language;
    private final Concatenation pattern;
    private final Dialect dialect;
    private final Map<StringPiece, Mishap> mishaps = new LinkedHashMap<>();
    private final StringBuilder got = new StringBuilder();
    private final StringBuilder meant = new StringBuilder();
    private final PatternPlace place;

    Misreading(CodeReading reading, Dialect dialect) {
        code = reading.text();
        language = reading.language();
        pattern = reading.site().pattern();
        this.dialect = dialect;
        place = new PatternPlace(dialect.flags().contains(Flag.COMMENTS));
        List<StringPiece> pieces = pattern.pieces();
        boolean laidOut = hasLineBreaks();
        for (int at = 0; at < pieces.size(); at++) {
            int next = at + 1;
            while (next < pieces.size()
                    && !pieces.get(at).value().isEmpty()
                    && valueOf(pieces.get(next)).isEmpty()) {
                next++;
            }
            read(pieces.get(at), next < pieces.size() ? valueOf(pieces.get(next)) : "", laidOut);
        }
        if (!mishaps.isEmpty() && compiles() && meansTheSame()) {
            mishaps.clear();
        }
    }

    /**
     * The placeholder for an unknown part of the pattern. It shows the last name in that part, as in {@code «word»}.
     */
    static String standIn(String written) {
        String[] names = written.split("[!:]", -1)[0].split("[^\\p{L}\\p{N}_]+", 0);
        return "«" + (names.length == 0 || names[names.length - 1].isEmpty() ? "…" : names[names.length - 1]) + "»";
    }

    boolean compiles() {
        return pattern.pieces().stream().noneMatch(piece -> piece.kind().isRefused());
    }

    String got() {
        return got.toString();
    }

    /** Whether the line breaks of the code end up in the pattern, with no x flag to ignore them. */
    boolean keepsLineBreaks() {
        return hasLineBreaks() && !place.isVerbose();
    }

    Optional<PastedCode.Correction> correction() {
        if (mishaps.isEmpty()) {
            return Optional.empty();
        }
        List<Sentence> reasons = Stream.of(EscapeTrap.values())
                .flatMap(trap -> reason(trap).stream())
                .toList();
        return Optional.of(new PastedCode.Correction(
                Sentence.join(" ", reasons), EditorSpelling.of(meant.toString(), dialect), rightLiterals()));
    }

    private void read(StringPiece piece, String next, boolean laidOut) {
        String written = piece.span().of(code);
        String value = valueOf(piece);
        Optional<Mishap> mishap = EscapeTrap.of(piece, written, place, next, laidOut)
                .map(trap -> new Mishap(trap, piece, written, trap.meant(piece, written, place)));
        mishap.ifPresent(found -> mishaps.put(piece, found));
        String intended = mishap.map(Mishap::meant).orElse(value);
        got.append(value);
        meant.append(intended);
        if (piece.kind().isUnknown()) {
            place.passUnknown();
        } else {
            place.pass(intended);
        }
    }

    private String valueOf(StringPiece piece) {
        return piece.kind().isUnknown() ? standIn(piece.span().of(code)) : piece.value();
    }

    private boolean hasLineBreaks() {
        return pattern.pieces().stream()
                .anyMatch(piece -> piece.kind() == Kind.PLAIN && piece.value().equals("\n"));
    }

    /** Whether both patterns mean the same. A lost backslash may do no harm, as in <code>"\{a\}"</code>. */
    private boolean meansTheSame() {
        Optional<List<Object>> shape = PatternShape.of(got(), dialect);
        return shape.isPresent() && shape.equals(PatternShape.of(meant.toString(), dialect));
    }

    private Optional<Sentence> reason(EscapeTrap trap) {
        List<Mishap> alike =
                mishaps.values().stream().filter(mishap -> mishap.trap == trap).toList();
        return alike.isEmpty()
                ? Optional.empty()
                : Optional.of(CodeWords.say(
                        "trap." + trap.name(),
                        language,
                        CodeWords.some(alike.stream().map(Mishap::written)),
                        CodeWords.some(alike.stream().map(mishap -> mishap.piece.value()))));
    }

    /** The code from the first literal to the last, changed only where it must be. */
    private String rightLiterals() {
        List<TextEdit> edits = TextEdit.inOrder(pattern.literals().stream()
                .distinct()
                .map(literal -> new TextEdit(literal.span(), mended(literal)))
                .toList());
        String all = TextEdit.apply(code, edits);
        int after = code.length() - edits.get(edits.size() - 1).span().end();
        return all.substring(edits.get(0).span().start(), all.length() - after);
    }

    /** Corrects a literal. Making it a raw string, if possible, is better than doubling each backslash. */
    private String mended(CodeToken literal) {
        List<TextEdit> all = new ArrayList<>();
        List<TextEdit> besideBackslashes = new ArrayList<>();
        boolean mayBeRaw = true;
        for (StringPiece piece : literal.pieces()) {
            Mishap mishap = mishaps.get(piece);
            if (mishap == null) {
                mayBeRaw &= piece.kind() != Kind.ESCAPE;
                continue;
            }
            int start = piece.span().start() - literal.span().start();
            TextEdit edit = new TextEdit(
                    new Span(start, start + piece.span().length()), mishap.trap.mended(mishap.written, mishap.meant));
            all.add(edit);
            if (!mishap.written.startsWith("\\")) {
                besideBackslashes.add(edit);
            }
            mayBeRaw &= mishap.meant.equals(mishap.written);
        }
        String doubled = TextEdit.apply(literal.text(), all);
        return mayBeRaw && all.size() > besideBackslashes.size()
                ? language.asRaw(TextEdit.apply(literal.text(), besideBackslashes))
                        .orElse(doubled)
                : doubled;
    }
}
