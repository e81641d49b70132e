package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flavor;
import java.util.List;
import java.util.regex.Pattern;

/** What a cell in a table of answers looks like. The kinds do not depend on the table's human language. */
enum CellKind {
    /** Nothing, or the dash that Moodle writes for no answer. */
    EMPTY,
    /** A number, a score, a date or a time. */
    FIGURE,
    EMAIL,
    /** Two to five words, of which the first and the last are capitalised. */
    FULL_NAME,
    /** One capitalised word. */
    NAME,
    PROSE,
    /** A text with a regex operator in it. */
    PATTERN,
    /** Anything else, such as a login or a pattern with no operator. */
    WORD;

    private static final int SYMBOLS_TO_JUDGE_BY = 200;
    private static final int MOST_NAMES = 5;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,/% -]*");
    private static final Pattern MOMENT =
            Pattern.compile("[^\\\\\\[*|?]*(\\d:\\d\\d|\\d[-./]\\d\\d?[-./]\\d)[^\\\\\\[*|?]*");
    private static final Pattern ADDRESS =
            Pattern.compile("[\\p{L}\\d_.+'-]*[\\p{L}\\d]@[\\p{L}\\d-]+\\.[\\p{L}\\d.-]+");
    private static final Pattern NAME_PART = Pattern.compile("\\p{L}[\\p{L}\\p{M}'’-]*[.,]?");
    private static final Pattern PROSE_WORD = Pattern.compile("[¿¡\"]?\\p{L}[\\p{L}\\p{M}'’-]+[.,:;!?\"]?");
    private static final SymbolSet OPERATORS = SymbolSet.of("\\*∗+?|∪[{^$Σεϵλ∅²³⁺");

    static CellKind of(String whole, Exercise exercise) {
        String cell = AnswerSheet.trimmed(whole.substring(0, Math.min(whole.length(), SYMBOLS_TO_JUDGE_BY)));
        if (cell.isEmpty() || cell.equals("-")) {
            return EMPTY;
        }
        if (NUMBER.matcher(cell).matches() || MOMENT.matcher(cell).matches()) {
            return FIGURE;
        }
        if (ADDRESS.matcher(cell).matches()) {
            return EMAIL;
        }
        List<String> pieces = List.of(cell.split("\\s+", -1));
        if (isName(pieces) && !isOfTarget(cell, exercise)) {
            return pieces.size() > 1 ? FULL_NAME : NAME;
        }
        long words = pieces.stream()
                .filter(piece -> PROSE_WORD.matcher(piece).matches() && !isOfTarget(piece, exercise))
                .count();
        if (words > 1 && 2 * words >= pieces.size()) {
            return PROSE;
        }
        return OPERATORS.overlaps(SymbolSet.of(cell)) || pieces.contains("U") ? PATTERN : WORD;
    }

    /** Whether the words could be a name. In a script with no capitals, any word could. */
    private static boolean isName(List<String> pieces) {
        return pieces.size() <= MOST_NAMES
                && pieces.stream().allMatch(piece -> NAME_PART.matcher(piece).matches())
                && !Character.isLowerCase(pieces.get(0).codePointAt(0))
                && !Character.isLowerCase(pieces.get(pieces.size() - 1).codePointAt(0));
    }

    /** Whether the letters occur in the target. If so, they are taken for part of a pattern and not for a word. */
    private static boolean isOfTarget(String letters, Exercise exercise) {
        return exercise.setting().dialect().flavor().has(Flavor.Trait.FORMAL)
                ? SymbolSet.of(exercise.pattern()
                                        .orElse(exercise.setting()
                                                .dialect()
                                                .course()
                                                .orElse("")) + "Σεϵλ U")
                        .containsAll(SymbolSet.of(letters))
                : exercise.pattern().orElse("").contains(letters);
    }
}
