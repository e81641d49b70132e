package io.regmend.testing;

import io.regmend.flavor.go.GoFlavor;
import io.regmend.flavor.java.JavaFlavor;
import io.regmend.flavor.javascript.JavaScriptFlavor;
import io.regmend.flavor.pcre.PcreFlavor;
import io.regmend.flavor.python.PythonFlavor;
import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.syntax.Dialect;

/** Each flavor with no flags and no alphabet. */
public final class Dialects {
    public static final Dialect JAVA = Dialect.of(JavaFlavor.JAVA);
    public static final Dialect TEXTBOOK = Dialect.of(TextbookFlavor.TEXTBOOK);
    public static final Dialect JAVASCRIPT = Dialect.of(JavaScriptFlavor.JAVASCRIPT);
    public static final Dialect PYTHON = Dialect.of(PythonFlavor.PYTHON);

    public static final Dialect JAVA21 = Dialect.of(JavaFlavor.JAVA21);
    public static final Dialect PCRE = Dialect.of(PcreFlavor.PCRE);
    public static final Dialect GO = Dialect.of(GoFlavor.GO);

    private Dialects() {}
}
