package io.regmend.repair.pasted;

import io.regmend.syntax.literal.StringPiece;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** A way in which a string literal gives another pattern than its author meant. Its message is {@code trap.<NAME>}. */
enum EscapeTrap {
    BAD_ESCAPE,
    BAD_BRACE,
    BAD_BYTE,
    /** {@code "\b"}, which gives a backspace. */
    BACKSPACE,
    /** {@code "(a)\1"}, where the backreference becomes an octal escape. */
    OCTAL,
    /** Java's {@code "\s"}, which gives one space. */
    SPACE,
    /** JavaScript's {@code "\d"}, which gives the letter d. */
    DROPPED,
    /** {@code "\x2E"}, which gives a dot that matches anything. */
    SIGN,
    /** {@code "a\t+"} under the x flag, which ignores the real tab. */
    IGNORED,
    /** {@code "\\"} at the end, which gives a backslash with nothing to escape. */
    LONE_BACKSLASH,
    /** {@code f"a{3}"}, where Python evaluates the count and gives a3. */
    COUNT,
    LAST_BREAK;

    private static final String SIGNS = "\\^$.|?*+()[{";
    private static final String ESCAPE_LETTERS = "dDwWsSBpPkc89";

    /**
     * The trap that a piece falls into at its place, if any.
     *
     * @param next the value of the piece after it; empty at the end
     * @param laidOut whether the pattern has real line breaks, so that an escaped one cannot be meant as layout
     */
    static Optional<EscapeTrap> of(
            StringPiece piece, String written, PatternPlace place, String next, boolean laidOut) {
        return switch (piece.kind()) {
            case BAD_ESCAPE -> Optional.of(BAD_ESCAPE);
            case BAD_BRACE -> Optional.of(BAD_BRACE);
            case BAD_BYTE -> Optional.of(BAD_BYTE);
            case COUNT -> Optional.of(COUNT);
            case LAST_BREAK -> LAST_BREAK.when(!place.isVerbose());
            case DROPPED ->
                DROPPED.when(place.isLive()
                        && (ESCAPE_LETTERS.contains(piece.value()) || isSign(piece.value(), place, next)));
            case ESCAPE, UNICODE ->
                place.isLive() && !piece.value().isEmpty()
                        ? ofEscape(piece.value(), written, place, next, laidOut)
                        : Optional.empty();
            case PLAIN, KEPT, UNKNOWN, UNKNOWN_NAME -> Optional.empty();
        };
    }

    /** What should have reached the pattern. */
    String meant(StringPiece piece, String written, PatternPlace place) {
        return switch (this) {
            case BAD_ESCAPE -> place.isEscaped() ? written.substring(1) : written;
            case BAD_BYTE -> HexFormat.of().withPrefix("\\x").formatHex(written.getBytes(StandardCharsets.UTF_8));
            case SIGN, LONE_BACKSLASH -> "\\" + piece.value();
            case IGNORED -> EditorSpelling.escape(piece.value().charAt(0));
            case LAST_BREAK -> "";
            case BAD_BRACE, BACKSPACE, OCTAL, SPACE, DROPPED, COUNT -> written;
        };
    }

    /** What to write in the literal, so that the pattern gets what was meant. */
    String mended(String written, String meant) {
        return switch (this) {
            case BAD_BRACE, COUNT -> written.replace("{", "{{").replace("}", "}}");
            case BAD_BYTE -> meant;
            case LAST_BREAK -> "\\" + written;
            default -> meant.replace("\\", "\\\\");
        };
    }

    private static Optional<EscapeTrap> ofEscape(
            String value, String written, PatternPlace place, String next, boolean laidOut) {
        String letters = written.substring(1);
        boolean byNumber = "xuUN01234567".indexOf(letters.charAt(0)) >= 0 && !letters.contains("\\");
        boolean reference = letters.length() <= 2
                && letters.chars().allMatch(Character::isDigit)
                && !letters.startsWith("0")
                && Integer.parseInt(letters) <= place.groups();
        boolean mayBeLayout =
                "\n\r".contains(value) && !laidOut && (next.isEmpty() || !"*+?{".contains(next)) && !place.inClass();
        return BACKSPACE
                .when(letters.equals("b") && !place.inClass())
                .or(() -> OCTAL.when(reference && !place.inClass()))
                .or(() -> SPACE.when(letters.equals("s")))
                .or(() -> SIGN.when(byNumber && isSign(value, place, next)))
                .or(() -> LONE_BACKSLASH.when(value.equals("\\") && next.isEmpty()))
                .or(() -> IGNORED.when(place.isVerbose() && " \t\n\r\f".contains(value) && !mayBeLayout));
    }

    /** Whether a symbol needs its backslash at this place. */
    private static boolean isSign(String value, PatternPlace place, String next) {
        if (!place.inClass()) {
            return SIGNS.contains(value);
        }
        return switch (value) {
            case "\\", "]" -> true;
            case "^" -> place.atClassStart();
            case "-" -> !place.atClassStart() && !next.equals("]");
            default -> false;
        };
    }

    private Optional<EscapeTrap> when(boolean condition) {
        return condition ? Optional.of(this) : Optional.empty();
    }
}
