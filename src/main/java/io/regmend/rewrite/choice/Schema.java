package io.regmend.rewrite.choice;

import io.regmend.rewrite.Form;
import io.regmend.syntax.Quantifier;
import java.util.List;

/**
 * One side of a rule: a form with letters in it, such as {@code X | X?}. Matching the left side against
 * {@code ab|(?:ab)?} binds X to {@code ab}. The right side is then built from those {@link Bindings}.
 */
sealed interface Schema {
    boolean match(Form form, Bindings bound);

    Form build(Bindings bound);

    record Empty() implements Schema {
        @Override
        public boolean match(Form form, Bindings bound) {
            return form instanceof Form.Empty;
        }

        @Override
        public Form build(Bindings bound) {
            return Form.empty();
        }
    }

    /**
     * A letter of a rule. A capital stands for any form, and a small letter for one symbol. In a condition, a small
     * letter stands for that symbol's code point.
     */
    record Letter(char letter) implements Schema {
        @Override
        public boolean match(Form form, Bindings bound) {
            return (Character.isUpperCase(letter)
                            || (form instanceof Form.Symbol symbol && bound.bind(letter, symbol.symbol())))
                    && bound.bind(letter, form);
        }

        @Override
        public Form build(Bindings bound) {
            return bound.form(letter);
        }
    }

    record Choice(Schema left, Schema right) implements Schema {
        @Override
        public boolean match(Form form, Bindings bound) {
            return form instanceof Form.Choice choice
                    && left.match(choice.left(), bound)
                    && right.match(choice.right(), bound);
        }

        @Override
        public Form build(Bindings bound) {
            return Form.choice(bound.origin, List.of(left.build(bound), right.build(bound)));
        }
    }

    /**
     * A schema such as {@code XY*}. The repetition matches one part of a concatenation, and the letter all the rest.
     */
    record Concatenation(Schema left, Schema right) implements Schema {
        @Override
        public boolean match(Form form, Bindings bound) {
            if (!(form instanceof Form.Concatenation)) {
                return false;
            }
            List<Form> parts = form.children();
            if (left instanceof Repeat) {
                return left.match(parts.get(0), bound) && right.match(form.with(parts.subList(1, parts.size())), bound);
            }
            int last = parts.size() - 1;
            return right.match(parts.get(last), bound) && left.match(form.with(parts.subList(0, last)), bound);
        }

        @Override
        public Form build(Bindings bound) {
            return Form.concatenation(bound.origin, List.of(left.build(bound), right.build(bound)));
        }
    }

    /** Matches only a greedy repetition. So no rule looks inside a lazy one. */
    record Repeat(Schema body, Form.Repeat.Kind kind, Count min, Count max) implements Schema {
        @Override
        public boolean match(Form form, Bindings bound) {
            return form instanceof Form.Repeat repeat
                    && repeat.kind() == kind
                    && repeat.quantifier().greed() == Quantifier.Greed.GREEDY
                    && body.match(repeat.body(), bound)
                    && min.match(repeat.quantifier().min(), bound)
                    && max.match(repeat.quantifier().max(), bound);
        }

        @Override
        public Form build(Bindings bound) {
            Quantifier counts = Quantifier.greedy((int) min.value(bound), (int) max.value(bound));
            return new Form.Repeat(bound.origin, body.build(bound), kind, counts);
        }
    }

    /** A count in a rule, such as 2, n or n+1. */
    interface Count {
        long value(Bindings bound);

        default boolean match(long count, Bindings bound) {
            return value(bound) == count;
        }
    }

    record CountLetter(char letter) implements Count {
        @Override
        public long value(Bindings bound) {
            return bound.number(letter);
        }

        @Override
        public boolean match(long count, Bindings bound) {
            return bound.bind(letter, count);
        }
    }
}
