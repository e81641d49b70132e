/** Sets of symbols, letter case, and the properties of Unicode. Start at {@link io.regmend.symbols.SymbolSet}. */
@NullMarked
package io.regmend.symbols;

import org.jspecify.annotations.NullMarked;
