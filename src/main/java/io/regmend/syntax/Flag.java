package io.regmend.syntax;

import io.regmend.words.Messages;
import java.util.List;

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
    ASCII('a'),
    UNICODE_SETS('v'),
    UNICODE_PROPERTIES('u'),
    UNGREEDY('U');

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

    /** Whether the flag changes the meaning of so much syntax that a fix should not switch it on or off. */
    public boolean isSweeping() {
        return this == UNICODE_SETS || this == UNGREEDY;
    }

    /** The flag, and those that switching it on or off takes with it. */
    public List<Flag> withImplied() {
        return this == UNICODE_CLASSES ? List.of(this, UNICODE_CASE) : List.of(this);
    }
}
