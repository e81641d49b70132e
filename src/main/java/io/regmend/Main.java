package io.regmend;

/** Where the program starts. It does not extend {@code Application}, so JavaFX loads only for the window. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.out.println("Regmend " + Main.class.getPackage().getImplementationVersion());
    }
}
