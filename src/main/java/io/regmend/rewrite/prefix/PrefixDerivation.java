package io.regmend.rewrite.prefix;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.rewrite.Form;
import io.regmend.rewrite.Form.Origin;
import io.regmend.rewrite.Form.Repeat.Kind;
import io.regmend.rewrite.FormWriter;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The function P, with one case for each {@link PrefixRule}. The form must have no part that matches nothing. */
final class PrefixDerivation {
    /** A higher power is not written out, since each copy would nest one level deeper. */
    private static final int MOST_COPIES = 8;

    /** The compact form nests once for each part, so a longer concatenation is split into chunks. */
    private static final int LONGEST_UNSPLIT = 100;

    /** About how many chunks there are. Three levels of 33 hold the longest result, and nest less than 100 deep. */
    private static final int CHUNKS = 33;

    private final boolean compact;
    private final Notation notation;
    private final Budget budget;
    private int steps;
    private int depth;

    PrefixDerivation(boolean compact, Notation notation, Budget budget) {
        this.compact = compact;
        this.notation = notation;
        this.budget = budget;
    }

    PrefixStep of(Form form) {
        if (form instanceof Form.Choice) {
            List<PrefixStep> each = form.children().stream().map(this::of).toList();
            return step(PrefixRule.CHOICE, form, or(each.stream().map(p -> p.result)), each);
        }
        if (form instanceof Form.Concatenation) {
            return !compact && isString(form) ? string(form) : concatenation(grouped(form));
        }
        if (form instanceof Form.Repeat repeat) {
            return repeat(repeat);
        }
        return step(form instanceof Form.Empty ? PrefixRule.EMPTY : PrefixRule.SYMBOL, form, form, List.of());
    }

    /** P of a string. The longest beginning comes first, because an engine takes the first alternative that fits. */
    private PrefixStep string(Form string) {
        int length = string.children().size();
        if ((long) length * length / 2 > Limit.PATTERN_LENGTH.value()) {
            throw FormWriter.tooLong();
        }
        Stream<Form> beginnings = IntStream.range(0, length)
                .mapToObj(cut -> string.with(string.children().subList(0, length - cut)));
        return step(PrefixRule.STRING, string, or(beginnings), List.of());
    }

    /** P of a concatenation. It nests to the right, which keeps the result linear in the number of parts. */
    private PrefixStep concatenation(List<Form> parts) {
        if (parts.size() == 1) {
            return of(parts.get(0));
        }
        if (++depth > 2 * Limit.NESTING.value()) {
            throw FormWriter.tooDeep();
        }
        Form head = parts.get(0);
        PrefixStep rest = concatenation(parts.subList(1, parts.size()));
        depth--;
        if (compact && head.children().isEmpty()) {
            return step(PrefixRule.FIRST_SYMBOL, run(parts), then(head, optional(rest.result)), List.of(rest));
        }
        PrefixStep first = of(head);
        Form result = or(Stream.of(then(head, rest.result), first.result));
        return step(PrefixRule.CONCATENATION, run(parts), result, List.of(first, rest));
    }

    private PrefixStep repeat(Form.Repeat repeat) {
        Form body = repeat.body();
        int most = repeat.quantifier().max();
        if (repeat.kind() == Kind.POWER && !compact && most <= MOST_COPIES) {
            PrefixStep copies = of(Form.concatenation(repeat.origin(), Collections.nCopies(most, body)));
            return step(PrefixRule.POWER, repeat, copies.result, List.of(copies));
        }
        PrefixStep once = of(body);
        Form any = new Form.Repeat(Origin.NONE, body, Kind.STAR, Quantifier.STAR);
        return switch (repeat.kind()) {
            case OPTION -> step(PrefixRule.OPTION, repeat, optional(once.result), List.of(once));
            case STAR -> step(PrefixRule.STAR, repeat, then(any, optional(once.result)), List.of(once));
            case PLUS -> step(PrefixRule.PLUS, repeat, then(any, once.result), List.of(once));
            case POWER, RANGE -> {
                Form fewer = repeat.quantifier().isUnbounded()
                        ? any
                        : new Form.Repeat(Origin.NONE, body, Kind.RANGE, Quantifier.greedy(0, most - 1));
                yield step(PrefixRule.RANGE, repeat, most == 1 ? once.result : then(fewer, once.result), List.of(once));
            }
        };
    }

    /** Groups the parts of a concatenation. The literal form joins each string, and the compact form makes chunks. */
    private List<Form> grouped(Form concatenation) {
        List<Form> parts = concatenation.children();
        int chunk = parts.size() > LONGEST_UNSPLIT ? Math.max(CHUNKS, parts.size() / CHUNKS + 1) : 1;
        List<Form> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= parts.size(); end++) {
            boolean goesOn = end < parts.size()
                    && (compact
                            ? end - start < chunk
                            : parts.get(start) instanceof Form.Symbol && parts.get(end) instanceof Form.Symbol);
            if (!goesOn) {
                groups.add(run(parts.subList(start, end)));
                start = end;
            }
        }
        return groups;
    }

    private PrefixStep step(PrefixRule rule, Form part, Form result, List<PrefixStep> premises) {
        budget.spend(1);
        // Nearly every step adds a character, so after this many steps the result would be too long.
        if (++steps > 2 * Limit.PATTERN_LENGTH.value()) {
            throw FormWriter.tooLong();
        }
        return new PrefixStep(rule, part, result, premises, notation);
    }

    private static boolean isString(Form form) {
        return form.children().stream().allMatch(Form.Symbol.class::isInstance);
    }

    private static Form run(List<Form> parts) {
        IntSummaryStatistics offsets = parts.stream()
                .map(part -> part.origin().span())
                .flatMapToInt(span -> IntStream.of(span.start(), span.end()))
                .summaryStatistics();
        return Form.concatenation(Origin.at(new Span(offsets.getMin(), offsets.getMax())), parts);
    }

    private static Form then(Form first, Form second) {
        return Form.concatenation(Origin.NONE, List.of(first, second));
    }

    private static Form or(Stream<Form> alternatives) {
        return Form.choice(
                Origin.NONE,
                alternatives.flatMap(form -> Form.alternativesOf(form).stream()).toList());
    }

    private static Form optional(Form form) {
        return form instanceof Form.Repeat repeat && repeat.kind() == Kind.OPTION
                ? form
                : new Form.Repeat(Origin.NONE, form, Kind.OPTION, Quantifier.OPTIONAL);
    }
}
