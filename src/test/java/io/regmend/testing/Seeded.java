package io.regmend.testing;

import java.util.Random;

/**
 * The randomness of the property tests. They repeat exactly, unless {@code -Dregmend.seed=7} asks for other cases or
 * {@code -Dregmend.scale=100} for more of them.
 */
public final class Seeded {
    private Seeded() {}

    public static Random random() {
        return new Random(Long.getLong("regmend.seed", 1));
    }

    public static int cases(int usually) {
        return usually * Integer.getInteger("regmend.scale", 1);
    }
}
