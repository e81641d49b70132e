package io.regmend.cli.options;

import io.regmend.words.Messages;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of an option that counts something. */
public final class PositiveNumber implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
        try {
            int number = Integer.parseInt(value);
            if (number < 1) {
                throw refusal(value);
            }
            return number;
        } catch (NumberFormatException notNumber) {
            throw refusal(value);
        }
    }

    private static TypeConversionException refusal(String value) {
        return new TypeConversionException(Messages.of("cli").text("usage.notPositive", value));
    }
}
