package io.regmend.exchange;

/** A file, or one line of it, cannot be read as text. The message says why, and is fit to show. */
public sealed class UnreadableException extends RuntimeException permits NewerFileException {
    private static final long serialVersionUID = 1L;

    UnreadableException(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
