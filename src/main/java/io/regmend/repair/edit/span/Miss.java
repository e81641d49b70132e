package io.regmend.repair.edit.span;

import io.regmend.claim.Claim;
import io.regmend.match.Match;
import io.regmend.repair.locate.Parts;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A claim that the pattern does not meet.
 *
 * @param match the match that is found at that place instead, if any
 */
public record Miss(Parts parts, String text, Claim claim, Optional<Match> match) {
    /** What the pattern matches or captures in place of what is claimed. */
    public Optional<Span> has() {
        return match.flatMap(claim::partOf);
    }

    /** The text that is wrongly taken before the claimed stretch. */
    public String excessBefore() {
        return has().filter(has -> has.overlaps(claim.span())
                        && has.start() < claim.span().start()
                        && claim.kind() != Claim.Kind.NO_MATCH)
                .map(has -> text.substring(has.start(), claim.span().start()))
                .orElse("");
    }

    public String excessAfter() {
        return has().filter(has -> has.start() <= claim.span().end()
                        && has.end() > claim.span().end()
                        && claim.kind() != Claim.Kind.NO_MATCH
                        && claim.span().end() >= 0)
                .map(has -> text.substring(claim.span().end(), has.end()))
                .orElse("");
    }

    /** The symbol at an offset as a text, which is empty beyond either end. */
    public String at(int offset) {
        return offset >= 0 && offset < text.length() ? Character.toString(text.codePointAt(offset)) : "";
    }

    /** The group that the claim is about, if the pattern has it. */
    public Optional<Node.Group> group() {
        return nodes(Node.Group.class)
                .filter(group -> claim.group() > 0 && group.number() == claim.group())
                .findFirst();
    }

    public String titleOf(Node.Group group) {
        return parts.expression().syntax().groupTitle(group.number());
    }

    public <T extends Node> Stream<T> nodes(Class<T> kind) {
        return parts.outline().nodes().stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The repetitions whose number of rounds can vary. */
    public Stream<Node.Repeat> loops() {
        return nodes(Node.Repeat.class)
                .filter(loop -> loop.quantifier().min() < loop.quantifier().max());
    }

    /** The literal text that follows a node in the pattern, across closing brackets. */
    public String literalAfter(Node node) {
        StringBuilder literal = new StringBuilder();
        for (Label label : parts.expression().labels()) {
            if (label.span().start() >= node.span().end()) {
                if (!(label.node() instanceof Node.Literal next)) {
                    break;
                }
                literal.appendCodePoint(next.symbol());
            }
        }
        return literal.toString();
    }

    /** The inside of a class that holds these symbols. */
    public String members(String symbols) {
        return symbols.codePoints()
                .distinct()
                .mapToObj(symbol -> symbol == '-' ? "\\-" : parts.notation().members(SymbolSet.of(symbol)))
                .collect(Collectors.joining());
    }
}
