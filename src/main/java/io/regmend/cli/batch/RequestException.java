package io.regmend.cli.batch;

/** A line that is no valid request. The message is fit to show. */
final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RequestException(String message) {
        super(message, null, false, false);
    }
}
