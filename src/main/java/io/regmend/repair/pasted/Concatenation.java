package io.regmend.repair.pasted;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.StringPiece;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An expression that builds a pattern, such as {@code "^" + word + "$"}. Parts other than literals may be unknown.
 *
 * @param flags the letters after the closing delimiter, if the string has delimiters as in PHP
 * @param formatted whether a literal goes through a formatting call, which is not evaluated
 */
record Concatenation(List<CodeToken> literals, List<StringPiece> pieces, boolean formatted, String flags) {
    /** Limits how often variables are expanded. Those that are built from each other could double in size each time. */
    private static final int MOST_EXPANSIONS = 40;

    /** The result is empty unless the expression has at least one literal. */
    static Optional<Concatenation> of(TokenRun expression, HostLanguage language, Assignments variables) {
        Operands operands = new Operands(language, variables);
        operands.addAll(expression);
        List<CodeToken> literals = operands.literals;
        boolean mixed = literals.stream().anyMatch(literal -> literal.kind() == CodeToken.Kind.BYTES)
                && literals.stream().anyMatch(literal -> literal.kind() != CodeToken.Kind.BYTES);
        return operands.broken
                        || mixed
                        || literals.stream()
                                .allMatch(literal -> literal.kind() == CodeToken.Kind.CHARACTER
                                        || literal.pieces().isEmpty())
                ? Optional.empty()
                : (literals.get(0).kind() == CodeToken.Kind.SLASHED
                                ? Optional.of(new HostLanguage.Delimited(operands.pieces, ""))
                                : language.patternIn(operands.pieces))
                        .map(inner -> new Concatenation(literals, inner.pieces(), operands.formatted, inner.flags()));
    }

    /** The regex literal, if the whole expression is just one. */
    Optional<CodeToken> slashed() {
        return Optional.of(literals.get(0))
                .filter(first ->
                        first.kind() == CodeToken.Kind.SLASHED && first.pieces().size() == pieces.size());
    }

    boolean isTelling() {
        return literals.stream().anyMatch(CodeToken::telling);
    }

    private static final class Operands {
        private final HostLanguage language;
        private final Assignments variables;
        private final List<CodeToken> literals = new ArrayList<>();
        private final List<StringPiece> pieces = new ArrayList<>();
        private boolean formatted;
        private boolean broken;
        private int expansions;

        Operands(HostLanguage language, Assignments variables) {
            this.language = language;
            this.variables = variables;
        }

        void addAll(TokenRun expression) {
            TokenRun bare = expression.bare();
            List<TokenRun> operands = bare.isConditional() ? List.of(bare) : bare.split(language.joiner());
            for (TokenRun operand : operands) {
                // A regex literal that is added to a string brings its slashes along.
                broken |= operands.size() > 1
                        && operand.size() == 1
                        && operand.get(0).kind() == CodeToken.Kind.SLASHED;
                add(operand);
            }
        }

        private void add(TokenRun operand) {
            if (operand.size() == 0) {
                broken = true;
                return;
            }
            int strings = 0;
            while (operand.isLiteral(strings) && (strings == 0 || language.joinsNeighbours())) {
                strings++;
            }
            boolean source = operand.size() == 3 && operand.has(1, ".", "source");
            if (strings == operand.size() || (strings == 1 && source)) {
                operand.part(0, strings).tokens().forEach(this::addLiteral);
                return;
            }
            Optional<TokenRun> template = template(operand, Math.max(strings, operand.after(0)));
            Optional<TokenRun> inner = template.or(() -> variables.valueOf(operand))
                    .or(() -> operand.inside(0).filter(all -> operand.after(0) == operand.size()));
            if (inner.isPresent() && expansions++ < MOST_EXPANSIONS) {
                formatted |= template.isPresent();
                addAll(inner.get());
            } else {
                pieces.add(new StringPiece(
                        StringPiece.Kind.UNKNOWN,
                        operand.get(0)
                                .span()
                                .through(operand.get(operand.size() - 1).span()),
                        ""));
            }
        }

        /** The string in {@code "…" % x}, {@code "…".format(x)} or {@code String.format("…", x)}. */
        private static Optional<TokenRun> template(TokenRun operand, int head) {
            if (operand.has(0, "String", ".", "format")) {
                return operand.inside(3).map(arguments -> arguments.split(",").get(0));
            }
            return Optional.of(operand.part(0, head))
                    .filter(first -> operand.has(head, "%")
                            || operand.has(head, ".", "format", "(")
                            || operand.has(head, ".", "formatted", "("));
        }

        private void addLiteral(CodeToken literal) {
            literals.add(literal);
            pieces.addAll(literal.pieces());
        }
    }
}
