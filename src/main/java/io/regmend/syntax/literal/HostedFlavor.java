package io.regmend.syntax.literal;

import io.regmend.syntax.Flavor;

/** A flavor whose patterns stand in programs, so that they can be pasted from code and copied as code. */
public interface HostedFlavor extends Flavor {
    HostLanguage host();
}
