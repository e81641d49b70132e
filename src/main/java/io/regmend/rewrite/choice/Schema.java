package io.regmend.rewrite.choice;

import io.regmend.rewrite.Form;
import io.regmend.syntax.Quantifier;
import java.util.List;

/** One side of a rule: a form with letters in it. The left side is matched, and the right one built. */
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

    /** A capital is any form. A small letter is one symbol, and in a condition its code point. */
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

    /** One side is a repetition, which takes one part, and the other a letter, which takes the rest. */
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

    /** Only a greedy repetition matches, so a lazy one is an opaque operand. */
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

    /** A number, or a letter or a sum that stands for one. */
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
