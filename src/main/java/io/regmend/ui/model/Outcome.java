package io.regmend.ui.model;

/** Whether an example does what it should. Each outcome has a sign, so that colour is never the only cue. */
public enum Outcome {
    PASSES("✓"),
    FAILS("✕"),
    UNKNOWN("·");

    private final String sign;

    Outcome(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }
}
