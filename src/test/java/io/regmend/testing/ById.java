package io.regmend.testing;

import io.regmend.flavor.Flavors;
import io.regmend.syntax.Flavor;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.converter.TypedArgumentConverter;

/** A parameter that is a flavor, and that the test's cases give by its id. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@ConvertWith(ById.Converter.class)
public @interface ById {
    /** Looks the id up. */
    final class Converter extends TypedArgumentConverter<String, Flavor> {
        Converter() {
            super(String.class, Flavor.class);
        }

        @Override
        protected Flavor convert(String id) {
            return Flavors.withId(id).orElseThrow();
        }
    }
}
