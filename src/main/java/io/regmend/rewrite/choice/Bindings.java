package io.regmend.rewrite.choice;

import io.regmend.rewrite.Form;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What the letters of a rule stand for at one place. */
final class Bindings {
    final Form.Origin origin;
    private final Map<Character, Form> forms = new HashMap<>();
    private final Map<Character, Long> numbers = new HashMap<>();

    /** The forms that the rule builds get this origin. */
    Bindings(Form.Origin origin) {
        this.origin = origin;
    }

    /** Lets a letter stand for a form. Returns false if it already stands for a different one. */
    boolean bind(char letter, Form form) {
        return forms.computeIfAbsent(letter, free -> form).equals(form);
    }

    boolean bind(char letter, long number) {
        return numbers.computeIfAbsent(letter, free -> number) == number;
    }

    Form form(char letter) {
        return Objects.requireNonNull(forms.get(letter));
    }

    long number(char letter) {
        return Objects.requireNonNull(numbers.get(letter));
    }
}
