package io.regmend.rewrite.choice;

import io.regmend.rewrite.Form.Repeat.Kind;
import io.regmend.rewrite.choice.Schema.Count;
import io.regmend.syntax.Quantifier;
import java.util.function.Predicate;

/** Reads a law of {@link ChoiceRules}: a side, an arrow, a side, and perhaps {@code if} with a chain of comparisons. */
final class SchemaParser {
    private final String law;
    private int at;

    SchemaParser(String law) {
        this.law = law.replace(" ", "");
    }

    Schema side() {
        skip("→");
        Schema left = repeated();
        if (at < law.length() && Character.isUpperCase(law.charAt(at))) {
            left = new Schema.Concatenation(left, repeated());
        }
        return skip("|") ? new Schema.Choice(left, side()) : left;
    }

    Predicate<Bindings> condition() {
        return skip("if") ? comparisons(count()) : bound -> true;
    }

    private Predicate<Bindings> comparisons(Count smaller) {
        int gap = skip("<") ? 1 : 0;
        if (gap == 0) {
            expect("≤");
        }
        Count larger = count();
        Predicate<Bindings> holds = bound -> smaller.value(bound) + gap <= larger.value(bound);
        return at == law.length() ? holds : holds.and(comparisons(larger));
    }

    private Schema repeated() {
        Schema body = operand();
        if (skip("{")) {
            Count min = count();
            boolean range = skip(",");
            Count max = range ? count() : min;
            expect("}");
            return new Schema.Repeat(body, range ? Kind.RANGE : Kind.POWER, min, max);
        }
        if (skip("?")) {
            return new Schema.Repeat(body, Kind.OPTION, bound -> 0, bound -> 1);
        }
        if (skip("+")) {
            return new Schema.Repeat(body, Kind.PLUS, bound -> 1, bound -> Quantifier.UNBOUNDED);
        }
        return skip("*") ? new Schema.Repeat(body, Kind.STAR, bound -> 0, bound -> Quantifier.UNBOUNDED) : body;
    }

    private Schema operand() {
        if (skip("()")) {
            return new Schema.Empty();
        }
        if (!skip("(")) {
            return new Schema.Letter(law.charAt(at++));
        }
        Schema inner = side();
        expect(")");
        return inner;
    }

    private Count count() {
        if (skip("max(")) {
            Count one = count();
            expect(",");
            Count other = count();
            expect(")");
            return bound -> Math.max(one.value(bound), other.value(bound));
        }
        char sign = law.charAt(at++);
        Count count = Character.isDigit(sign) ? bound -> sign - '0' : new Schema.CountLetter(sign);
        return skip("+1") ? bound -> count.value(bound) + 1 : count;
    }

    private void expect(String text) {
        if (!skip(text)) {
            throw new IllegalArgumentException("expected " + text + " at " + at + " in " + law);
        }
    }

    private boolean skip(String text) {
        boolean next = law.startsWith(text, at);
        at += next ? text.length() : 0;
        return next;
    }
}
