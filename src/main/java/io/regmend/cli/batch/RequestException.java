package io.regmend.cli.batch;

/** A line that is not a valid request. The message tells the user why. */
final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RequestException(String message) {
        super(message, null, false, false);
    }
}
