package io.regmend.cli.options;

import io.regmend.exchange.Encoding;
import io.regmend.words.Messages;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --encoding}. */
public final class EncodingName implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
        try {
            Charset charset = Charset.forName(name);
            if (!Encoding.isReadable(charset)) {
                throw refusal(name);
            }
            return charset;
        } catch (IllegalCharsetNameException | UnsupportedCharsetException unknown) {
            throw refusal(name);
        }
    }

    private static TypeConversionException refusal(String name) {
        return new TypeConversionException(Messages.of("cli").text("usage.notEncoding", name));
    }
}
