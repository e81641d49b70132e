package io.regmend.exchange;

/** A file cannot be written, and is as it was. The message says why, and is fit to show. */
public final class UnwritableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnwritableException(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
