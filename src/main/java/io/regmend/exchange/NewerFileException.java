package io.regmend.exchange;

/** A file from a later version of Regmend. It is neither read nor replaced. */
public final class NewerFileException extends UnreadableException {
    private static final long serialVersionUID = 1L;

    NewerFileException(String message) {
        super(message);
    }
}
