package io.regmend.syntax;

import io.regmend.words.Messages;

/** An option that changes how a pattern is read or matched. {@link Flavor#flags} says which ones a flavor has. */
public enum Flag {
    IGNORE_CASE('i'),
    MULTILINE('m'),
    DOT_ALL('s'),
    COMMENTS('x'),
    UNICODE_CASE('u'),
    UNICODE_CLASSES('U'),
    UNIX_LINES('d'),
    STICKY('y'),
    UNICODE('u'),
    ASCII('a');

    private final char letter;

    Flag(char letter) {
        this.letter = letter;
    }

    public char letter() {
        return letter;
    }

    /** What the flag does, in a few words. */
    public String description() {
        return Messages.of("syntax").text("flag." + name());
    }
}
